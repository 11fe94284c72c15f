using System.Globalization;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads lists, tasks and definition lists.</summary>
internal sealed class ListReader(Conversion conversion)
{
    private const int LargestNumber = 999_999_999;

    public static void ReadCheckBox(IElement input, Flow flow, TextFormat format)
    {
        if (!input.Has("type", "checkbox"))
        {
            return;
        }

        bool isChecked = input.HasAttribute("checked");
        if (input.ParentElement?.LocalName is "td" or "th")
        {
            flow.Paragraph.AddText(isChecked ? "☑" : "☐", format);
        }
        else if (flow.IsEmpty)
        {
            flow.IsChecked ??= isChecked;
        }
    }

    public void ReadList(IElement list, Flow flow, TextFormat format)
    {
        format = NoteTightness(list, format);
        List<Node> nodes = conversion.FlowOf(list, format).ToNodes();

        // What comes before the first item is only indented by the list.
        int index = EndOfStrays(nodes, 0);
        flow.AddRange(nodes[..index]);

        List<ListItem> items = [];
        while (index < nodes.Count)
        {
            // What follows an item belongs to it, such as a list that lies directly in the list.
            ListItem item = (ListItem)nodes[index];
            int end = EndOfStrays(nodes, index + 1);
            bool hasStrays = end > index + 1;
            items.Add(hasStrays ? item with { Blocks = [.. item.Blocks, .. Flow.BlocksOf(nodes[(index + 1)..end])] } : item);
            index = end;
        }

        // javadoc and many blogs lay out whole sections as a list without bullets.
        bool isLayout = list.LocalName == "ul" && !list.IsPlain() && items.TrueForAll(item => item.Blocks is [Heading, ..]);
        if (isLayout)
        {
            flow.AddRange(items.SelectMany(item => item.Blocks));
        }
        else if (items.Count > 0)
        {
            flow.Add(ListOf(list, [.. items]) with { IsTight = IsTight(list, format) });
        }
    }

    public void ReadItem(IElement item, Flow flow, TextFormat format)
    {
        Flow content = conversion.FlowOf(item, format);
        content.EndParagraph(keepBlank: item.IsPlain());
        bool? isChecked = item.Has("role", "checkbox") ? item.Has("aria-checked", "true") : content.IsChecked;
        NodeList<Block> blocks = content.ToBlocks();

        // Without an empty item of an ordered list, the later ones would get other numbers.
        bool isEmpty = blocks.Count == 0 && isChecked is null;
        if (!isEmpty || item.ParentElement?.LocalName == "ol" || IsMeantEmpty(item))
        {
            flow.Add(new ListItem(blocks) { IsChecked = isChecked });
        }
    }

    public void ReadDefinitions(IElement list, Flow flow, TextFormat format)
    {
        format = NoteTightness(list, format);
        bool isTight = IsTight(list, format);
        foreach (Block block in conversion.BlocksIn(list, format))
        {
            flow.Add(block switch
            {
                DefinitionList outline when IsOutline(outline) => ToBullets(outline),
                DefinitionList definitions => definitions with { IsTight = isTight },
                _ => block,
            });
        }
    }

    public void ReadTermOrDescription(IElement element, Flow flow, TextFormat format)
    {
        NodeList<Block> blocks = conversion.BlocksIn(element, format);
        if (element.LocalName == "dd")
        {
            flow.Add(new DefinitionDescription(blocks));
        }
        else if (blocks.Count > 0)
        {
            flow.Add(new DefinitionTerm(Phrasing.Of(blocks)));
        }
    }

    /// <summary>Word writes an item as a paragraph with <c>mso-list:l0 level2 lfo1</c>, and its marker as text.</summary>
    public bool TryReadWordItem(IElement paragraph, InlineStyle style, Flow flow, TextFormat format)
    {
        ReadOnlySpan<char> list = style["mso-list"];
        int start = list.IndexOf("level", StringComparison.Ordinal);
        if (start < 0 || list[(start + "level".Length)..] is not [>= '1' and <= '9' and char digit, ..])
        {
            return false;
        }

        IElement? marker = paragraph.AllElements().FirstOrDefault(element => new InlineStyle(element)["mso-list"] is "ignore");
        int? number = NumberOf(marker?.TextContent.Trim() ?? "");
        marker?.Remove();

        flow.EndParagraph();
        flow.WordList.Add(digit - '0', number, conversion.BlocksIn(paragraph, format));
        return true;
    }

    /// <summary>Null for a bullet, which may be the letter "o". Letters and Roman numerals count from 1.</summary>
    private static int? NumberOf(string marker)
    {
        if (marker is not ([_, .., '.' or ')'] or [>= '0' and <= '9', ..]))
        {
            return null;
        }

        string last = marker.Trim('(', ')', '.').Split('.')[^1];
        return int.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? Math.Min(number, LargestNumber) : 1;
    }

    /// <summary>Not if it held a form or an icon, which was dropped.</summary>
    private static bool IsMeantEmpty(IElement item) => item.IsPlain() && item.AllElements().All(inner => inner.LocalName is "p" or "a");

    /// <summary>DocBook's table of contents is terms that are links, with nothing but such lists as descriptions.</summary>
    private static bool IsOutline(DefinitionList list) =>
        list.Items[0] is DefinitionTerm
        && list.Items.All(item => item is DefinitionTerm { Inlines: [.., Link] } or DefinitionDescription { Blocks: [BulletList] });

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

    private static ListBlock ListOf(IElement list, NodeList<ListItem> items)
    {
        if (list.LocalName != "ol")
        {
            return new BulletList(items);
        }

        int start = list.Elements().FirstOrDefault()?.Integer("value") ?? list.Integer("start") ?? 1;
        return new OrderedList(items) { Start = Math.Clamp(start, 0, LargestNumber) };
    }

    /// <summary>Sphinx and DocBook put a paragraph in every item, and mark the outermost list that is to look tight.</summary>
    private static TextFormat NoteTightness(IElement list, TextFormat format) =>
        list.HasClass("simple", "compact") ? format with { IsInTightList = true } : format;

    private static bool IsTight(IElement list, TextFormat format) =>
        format.IsInTightList || !list.Elements().SelectMany(item => item.Elements()).Any(IsSpacedParagraph);

    /// <summary>Google Docs puts a paragraph in every item, and says that it is none.</summary>
    private static bool IsSpacedParagraph(IElement element) => element.LocalName == "p" && !element.Has("role", "presentation");
}
