using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Styles;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads lists, tasks and definition lists.</summary>
internal sealed class ListReader(Conversion conversion)
{
    private const int LargestNumber = 999_999_999;

    public static void ReadCheckBox(Element input, Flow flow, TextFormat format)
    {
        if (!input.Has("type", "checkbox"))
        {
            return;
        }

        bool isChecked = input.Has("checked");
        if (input.Parent?.Name is "td" or "th")
        {
            flow.Paragraph.AddText(isChecked ? "☑" : "☐", format);
        }
        else if (flow.IsEmpty)
        {
            flow.IsChecked ??= isChecked;
        }
    }

    /// <param name="list">The element.</param>
    /// <param name="flow">Where it goes.</param>
    /// <param name="format">What its text inherits.</param>
    /// <param name="indent">How far its items are indented in points, if their style does not say.</param>
    public void ReadList(Element list, Flow flow, TextFormat format, double? indent = null)
    {
        flow.EndParagraph();
        format = NoteTightness(list, format);
        List<Node> nodes = conversion.FlowOf(list, format).ToNodes();

        // What comes before the first item is only indented by the list.
        int index = EndOfStrays(nodes, 0);
        flow.AddRange(nodes.GetRange(0, index));

        List<ListItem> items = [];
        while (index < nodes.Count)
        {
            // What follows an item belongs to it, such as a list that lies directly in the list.
            ListItem item = (ListItem)nodes[index];
            int end = EndOfStrays(nodes, index + 1);
            List<Node> strays = nodes.GetRange(index + 1, end - index - 1);
            items.Add(strays.Count > 0 ? item with { Blocks = [.. item.Blocks, .. Flow.BlocksOf(strays)] } : item);
            index = end;
        }

        // The empty items of an ordered list only keep the numbers of later ones.
        while (items is [.., { Blocks: [], IsChecked: null }])
        {
            items.RemoveAt(items.Count - 1);
        }

        // Many sites lay out whole sections as a list without bullets.
        bool holdsSections = list.Name == "ul"
            && !list.IsBare
            && items.TrueForAll(item => item.Blocks is [Heading, ..]);
        if (holdsSections || list.Is(Role.Layout))
        {
            flow.AddRange(items.SelectMany(item => item.Blocks));
        }
        else if (items.Count > 0)
        {
            ListBlock block = ListOf(list, [.. items]) with { IsTight = IsTight(list, format) };
            Add(block, indent ?? list.FirstElement()?.Style.Indent, flow);
        }
    }

    public void ReadItem(Element item, Flow flow, TextFormat format, bool? isChecked = null)
    {
        Flow content = conversion.FlowOf(item, format);
        isChecked ??= item.Has("role", "checkbox") ? item.Has("aria-checked", "true") : content.IsChecked;
        NodeList<Block> blocks = content.ToBlocks();
        if (blocks.Count > 0 || isChecked is not null || item.Parent?.Name == "ol")
        {
            flow.Add(new ListItem(blocks) { IsChecked = isChecked });
        }
    }

    /// <summary>Reads a paragraph into the item above it, if it is indented as far as that.</summary>
    public bool TryContinueItem(Element paragraph, double indent, Flow flow, TextFormat format)
    {
        if (!flow.HasItemOver(indent))
        {
            return false;
        }

        flow.AddToItem(conversion.BlocksIn(paragraph, format), indent);
        return true;
    }

    public void ReadDefinitions(Element list, Flow flow, TextFormat format)
    {
        format = NoteTightness(list, format);
        bool isTight = IsTight(list, format);
        foreach (Block block in conversion.BlocksIn(list, format))
        {
            flow.AddRange(block switch
            {
                DefinitionList outline when IsOutline(outline) => [ToBullets(outline)],

                // Wikis indent with descriptions that have no term.
                DefinitionList { Items: var items } when items.All(item => item is DefinitionDescription) =>
                    items.Cast<DefinitionDescription>().SelectMany(description => description.Blocks),
                DefinitionList definitions => [definitions with { IsTight = isTight }],
                _ => [block],
            });
        }
    }

    public void ReadTermOrDescription(Element element, Flow flow, TextFormat format)
    {
        NodeList<Block> blocks = conversion.BlocksIn(element, format);
        if (element.Name == "dd")
        {
            flow.Add(new DefinitionDescription(blocks));
        }
        else if (blocks.Count > 0)
        {
            flow.Add(new DefinitionTerm(Phrasing.Of(blocks)));
        }
    }

    /// <summary>Where the flavor has no letters, they become numbers.</summary>
    public OrderedList Numbered(NodeList<ListItem> items, int start, ListNumerals numerals) => new(items)
    {
        Start = Math.Clamp(start, 0, LargestNumber),
        Numerals = conversion.Flavor.LetteredLists && start > 0 ? numerals : ListNumerals.Digits,
    };

    private static ListNumerals NumeralsOf(Element list) => (list.Style[Property.ListStyle] ?? list["type"]) switch
    {
        "a" or "lower-alpha" or "lower-latin" => ListNumerals.LowerLetters,
        "A" or "upper-alpha" or "upper-latin" => ListNumerals.UpperLetters,
        "i" or "lower-roman" => ListNumerals.LowerRoman,
        "I" or "upper-roman" => ListNumerals.UpperRoman,
        _ => ListNumerals.Digits,
    };

    private static void Add(ListBlock list, double? indent, Flow flow)
    {
        if (indent > 0)
        {
            flow.AddIndented(list, indent.Value);
        }
        else
        {
            flow.Add(list);
        }
    }

    /// <summary>A table of contents may be terms that are links, with nothing but such lists as descriptions.</summary>
    private static bool IsOutline(DefinitionList list) =>
        list.Items[0] is DefinitionTerm
        && list.Items.All(item =>
            item is DefinitionTerm { Inlines: [.., Link] } or DefinitionDescription { Blocks: [BulletList] });

    private static BulletList ToBullets(DefinitionList outline)
    {
        List<List<Block>> entries = [];
        foreach (DefinitionListItem item in outline.Items)
        {
            if (item is DefinitionTerm term)
            {
                entries.Add([new Paragraph(term.Inlines)]);
            }
            else
            {
                entries[^1].AddRange(((DefinitionDescription)item).Blocks);
            }
        }

        NodeList<ListItem> items = [.. entries.Select(blocks => new ListItem(NodeList.Create<Block>([.. blocks])))];
        return new(items);
    }

    private static int EndOfStrays(List<Node> nodes, int start)
    {
        int item = nodes.FindIndex(start, node => node is ListItem);
        return item < 0 ? nodes.Count : item;
    }

    private ListBlock ListOf(Element list, NodeList<ListItem> items)
    {
        if (list.Name != "ol")
        {
            return new BulletList(items);
        }

        int start = list.FirstElement()?.Integer("value") ?? list.Integer("start") ?? 1;
        return Numbered(items, start, NumeralsOf(list));
    }

    /// <summary>
    /// Some producers put a paragraph in every item, and mark the outermost list that is to look tight.
    /// </summary>
    private static TextFormat NoteTightness(Element list, TextFormat format) =>
        list.Is(Role.Tight) ? format with { IsInTightList = true } : format;

    private static bool IsTight(Element list, TextFormat format) =>
        format.IsInTightList || !list.Elements().SelectMany(item => item.Elements()).Any(IsSpacedParagraph);

    /// <summary>A paragraph may say that it is none.</summary>
    private static bool IsSpacedParagraph(Element element) =>
        element.Name == "p" && !element.Has("role", "presentation");
}
