using System.Globalization;
using Markdig.Extensions.Alerts;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.TaskLists;
using Markdig.Extensions.Yaml;
using Markdig.Renderers.Html;
using Markwright.Syntax;
using TheirDefinitions = Markdig.Extensions.DefinitionLists;
using TheirMath = Markdig.Extensions.Mathematics;
using Theirs = Markdig.Syntax;
using TheirTables = Markdig.Extensions.Tables;

namespace Markwright.Markdig;

/// <summary>Converts Markdig's blocks. A subclass counts as its base, as it does for Markdig's own renderers.</summary>
internal sealed class BlockConverter(Conversion conversion)
{
    public NodeList<Block> ConvertAll(IEnumerable<Theirs.Block> blocks) => [.. blocks.SelectMany(block => conversion.Convert<Theirs.Block, Block>(block, Convert))];

    private static string TextOf(Theirs.LeafBlock block) => block.Lines.ToString();

    private static CodeBlock Code(Theirs.CodeBlock code) => new(code.Lines.Count == 0 ? "" : TextOf(code) + "\n")
    {
        Info = code is Theirs.FencedCodeBlock fenced ? $"{fenced.Info} {fenced.Arguments}".Trim(' ') : null,
        IsIndented = code is not Theirs.FencedCodeBlock,
    };

    /// <summary>An id that Markdig made up from the text is left out, as every renderer makes its own.</summary>
    private static IEnumerable<HtmlAttribute> AttributesOf(Theirs.HeadingBlock heading)
    {
        if (heading.TryGetAttributes() is not { } attributes || !(heading.Span.IsEmpty || Conversion.HasTypedAttributes(heading)))
        {
            return [];
        }

        HtmlAttribute[] common = [new("id", attributes.Id), new("class", string.Join(' ', attributes.Classes ?? []))];
        return common.Where(attribute => !string.IsNullOrEmpty(attribute.Value)).Concat((attributes.Properties ?? []).Select(pair => new HtmlAttribute(pair.Key, pair.Value)));
    }

    /// <summary>Null if there is no counterpart.</summary>
    private IEnumerable<Block>? Convert(Theirs.Block block)
    {
        switch (block)
        {
            case Theirs.LinkReferenceDefinition definition:
                conversion.Definitions.Add(definition);
                return [];
            case Footnote footnote:
                conversion.Definitions.LabelOf(footnote);
                return [];
            case Theirs.BlankLineBlock or Theirs.EmptyBlock:
                return [];

            // These stand for their content. Lists and tables put the items, rows and cells around it.
            case Theirs.LinkReferenceDefinitionGroup or FootnoteGroup or Theirs.ListItemBlock or TheirTables.TableRow or TheirTables.TableCell:
                return ConvertAll((Theirs.ContainerBlock)block);

            // Markdig leaves an empty paragraph where an alert's marker was, and adds one for a footnote's link back.
            case Theirs.ParagraphBlock paragraph:
                return conversion.Inlines.ContentOf(paragraph) is { Count: > 0 } inlines ? [new Paragraph(inlines)] : [];
            default:
                return ConvertOne(block) is { } converted ? [converted] : null;
        }
    }

    private Block? ConvertOne(Theirs.Block block) => block switch
    {
        Theirs.HeadingBlock heading => new Heading(heading.Level, conversion.Inlines.ContentOf(heading)) { Attributes = [.. AttributesOf(heading)] },
        Theirs.ThematicBreakBlock => new ThematicBreak(),
        AlertBlock alert => new Admonition(alert.Kind.ToString(), ConvertAll(alert)),
        Theirs.QuoteBlock quote => new BlockQuote(ConvertAll(quote)),
        YamlFrontMatterBlock yaml => new FrontMatter(TextOf(yaml)),
        TheirMath.MathBlock math => new MathBlock(TextOf(math)),
        Theirs.CodeBlock code => Code(code),
        Theirs.HtmlBlock html => new HtmlBlock(TextOf(html)),
        Theirs.ListBlock list => List(list),
        TheirTables.Table table => TableConverter.Convert(table, this),
        TheirDefinitions.DefinitionList list => new DefinitionList([.. list.SelectMany(TermsAndDescription)]),
        _ => null,
    };

    /// <summary>Lists that count with letters or Roman numerals have no counterpart.</summary>
    private ListBlock? List(Theirs.ListBlock list)
    {
        if (list.IsOrdered && char.IsLetter(list.BulletType))
        {
            return null;
        }

        NodeList<ListItem> items = [.. list.Select(Item)];
        return list.IsOrdered
            ? new OrderedList(items) { IsTight = !list.IsLoose, Start = int.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out int start) ? start : 1 }
            : new BulletList(items) { IsTight = !list.IsLoose };
    }

    private ListItem Item(Theirs.Block item) => new(ConvertAll([item]))
    {
        IsChecked = item is Theirs.ListItemBlock and [Theirs.ParagraphBlock { Inline.FirstChild: TaskList task }, ..] ? task.Checked : null,
    };

    private IEnumerable<DefinitionListItem> TermsAndDescription(Theirs.Block item)
    {
        IEnumerable<Theirs.Block> parts = item as TheirDefinitions.DefinitionItem ?? (IEnumerable<Theirs.Block>)[item];
        return
        [
            .. parts.OfType<TheirDefinitions.DefinitionTerm>().Select(term => new DefinitionTerm(conversion.Inlines.ContentOf(term))),
            new DefinitionDescription(ConvertAll(parts.Where(part => part is not TheirDefinitions.DefinitionTerm))),
        ];
    }
}
