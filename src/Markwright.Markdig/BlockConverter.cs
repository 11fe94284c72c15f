using Markdig.Extensions.Alerts;
using Markdig.Extensions.CustomContainers;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Yaml;
using Markwright.Extensions;
using Markwright.Syntax;
using TheirDefinitions = Markdig.Extensions.DefinitionLists;
using TheirMath = Markdig.Extensions.Mathematics;
using Theirs = Markdig.Syntax;
using TheirTables = Markdig.Extensions.Tables;

namespace Markwright.Markdig;

/// <summary>Converts Markdig's blocks. A subclass counts as its base, as it does for Markdig's own renderers.</summary>
internal sealed class BlockConverter(Conversion conversion)
{
    private readonly ListConverter _lists = new(conversion);

    public NodeList<Block> ConvertAll(IEnumerable<Theirs.Block> blocks) =>
        [.. blocks.SelectMany(block => conversion.Convert<Theirs.Block, Block>(block, Convert))];

    private static string TextOf(Theirs.LeafBlock block) => block.Lines.ToString();

    private static string CodeOf(Theirs.CodeBlock code) => code.Lines.Count == 0 ? "" : TextOf(code) + "\n";

    /// <summary>Null if its attributes cannot be written after a fence.</summary>
    private static CodeBlock? Fenced(Theirs.FencedCodeBlock code)
    {
        string info = $"{code.Info} {code.Arguments}".Trim(' ');
        if (!Attributes.AreTyped(code))
        {
            return new(CodeOf(code), info);
        }

        string? attributes = Attributes.Spell(Attributes.Of(code, addedClass: $"language-{code.Info}"));
        return attributes is null ? null : new(CodeOf(code), $"{info} {attributes}".Trim(' '));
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
            case Theirs.LinkReferenceDefinitionGroup or FootnoteGroup:
            case Theirs.ListItemBlock or TheirTables.TableRow or TheirTables.TableCell:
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
        Theirs.HeadingBlock heading => conversion.Headings.Convert(heading, conversion.Inlines.ContentOf(heading)),
        Theirs.ThematicBreakBlock => new ThematicBreak(),
        AlertBlock alert => new Admonition(alert.Kind.ToString(), ConvertAll(alert)),
        Theirs.QuoteBlock quote => new BlockQuote(ConvertAll(quote)),
        YamlFrontMatterBlock yaml => new FrontMatter(TextOf(yaml)),
        TheirMath.MathBlock math => new MathBlock(TextOf(math)),
        Theirs.FencedCodeBlock code => Fenced(code),
        Theirs.CodeBlock code => new CodeBlock(CodeOf(code)) { IsIndented = true },
        Theirs.HtmlBlock html => new HtmlBlock(TextOf(html)),
        Theirs.ListBlock list => _lists.Convert(list),
        TheirTables.Table table when conversion.Options.Flavor.GridTables && GridConverter.IsGrid(table) =>
            GridConverter.Convert(table, conversion),
        TheirTables.Table table => TableConverter.Convert(table, this),
        TheirDefinitions.DefinitionList list => _lists.Convert(list),
        CustomContainer box when conversion.Options.Flavor.Containers => Container(box),
        _ => null,
    };

    /// <summary>Markdig leaves the first line unread, so our parser finds the name and the title. Null if it finds none.</summary>
    private Container? Container(CustomContainer box)
    {
        MarkdownOptions options = conversion.Options;
        string firstLine = $":::{box.Info} {box.Arguments}".TrimEnd();
        Container? container = firstLine == ":::" ? new("") : Markdown.Parse(firstLine, options).Blocks[0] as Container;
        if (container is null)
        {
            return null;
        }

        HtmlAttribute[] typed = Attributes.AreTyped(box) ? Attributes.Of(box, addedClass: box.Info) : [];
        return new(container.Name, ConvertAll(box)) { Title = container.Title, Attributes = [.. container.Attributes, .. typed] };
    }
}
