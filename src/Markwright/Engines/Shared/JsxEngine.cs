using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>What the engines share that compile a page to a component, with JSX in the place of HTML.</summary>
internal abstract class JsxEngine : SiteEngine
{
    private protected sealed override Reading CreateReading() => new() { NamesFrontMatter = true };

    private protected sealed override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        HeadingAttributes = true,
        Containers = true,
        LatexMath = true,
    };

    private protected sealed override Dialect CreateDialect() => new()
    {
        HasIndentedCode = false,
        HasAngleAutolinks = false,
        HasVoidTags = false,
        ActiveCharacters = "{<",
        ActiveText =
        [
            new(Anchor.BlockStart, "import", "export") { Test = line => line["import".Length..] is [] or [' ', ..] },
        ],
        Breaks =
        [
            new((before, _) => before is "import" or "export", "With a space after it, the word starts JavaScript."),
        ],
        Syntax =
        [
            .. CommonSyntax.Components,
            new(Anchor.Anywhere, ["<"], Extent.Tag, "JSX is not HTML to us, so its properties look like text.")
            {
                Closer = ">",
                Test = tag => !HtmlTag.PlainNameOf(tag).IsEmpty,
            },
            new(Anchor.Anywhere, ["{"], Extent.Braces, "What is in braces is evaluated."),
        ],
    };

    private protected sealed override Caution CreateCaution() => new()
    {
        FrontMatter = SharedRows.FrontMatterWithLanguage,
        Fences = [FenceReading.Lenient],
        Blocks =
        [
            .. SharedRows.EverySite,
            SharedRows.TagsThatStartLines,
            new(Keep.Pair, IsListBelowLinesOfHtml,
                "Markdown is read directly below a tag, so the list may have begun there."),
        ],
    };

    private static bool IsListBelowLinesOfHtml(Spot spot) =>
        spot is { Node: ListBlock, Previous: HtmlBlock html } && html.Html.Trim().Contains('\n');
}
