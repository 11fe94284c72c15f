using System.Diagnostics.CodeAnalysis;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>
/// Keeps a template engine from running what no escape of Markdown hides from it: code, formulas and the targets of
/// links. What the author of a page wrote there is left alone, since they may have meant it or guarded it themselves.
/// </summary>
/// <param name="Openers">What the engine's tags start with.</param>
internal sealed record TemplateShield(params string[] Openers)
{
    private const string UnclosedInCode = "Code with a template tag that is never closed";

    /// <summary>
    /// For an engine that runs before Markdown is read: the spelling that it turns into this text, or null if there is
    /// none.
    /// </summary>
    public Func<string, string?>? Quote { get; init; }

    /// <summary>For an engine that runs on the HTML: the attribute that makes it skip an element.</summary>
    public string? SkipAttribute { get; init; }

    /// <summary>HTML that the writer has made of text, with no brace for a template engine to find.</summary>
    public static string InHtml(string html, Dialect dialect) =>
        dialect.ActiveCharacters.Contains('{') ? html.Replace("{", "&#123;", StringComparison.Ordinal) : html;

    /// <summary>The inline that is written in the place of one.</summary>
    /// <param name="inline">The inline.</param>
    /// <param name="before">The character that is written before it.</param>
    /// <param name="isInImage">Whether it describes an image, and so becomes the value of an attribute.</param>
    /// <param name="context">Where problems go.</param>
    public Inline Shield(Inline inline, char before, bool isInImage, WriteContext context)
    {
        if (IsAuthors(inline, context) || (isInImage && Quote is null))
        {
            return inline;
        }

        return SkipAttribute is null ? QuoteIn(inline, context) : Enclose(inline, before, context);
    }

    /// <summary>The code that is written in the place of this, or HTML if it has no inert spelling.</summary>
    public Block Shield(CodeBlock code, WriteContext context)
    {
        if (!(HoldsTag(code.Code) || HoldsTag(code.Info)) || IsAuthors(code, context))
        {
            return code;
        }

        // An engine that runs on the HTML skips fenced code by itself.
        if (Quote is null)
        {
            return code with { IsIndented = false };
        }

        return HoldsTag(code.Code) && Quote(code.Code) is null
            ? AsHtml(code, context)
            : code with { Code = Quoted(code.Code, code, context), Info = Quoted(code.Info, code, context) };
    }

    public MathBlock Shield(MathBlock math, WriteContext context) =>
        Quote is not null && HoldsTag(math.Value) && !IsAuthors(math, context)
            ? math with { Value = Quoted(math.Value, math, context) }
            : math;

    public LinkDefinition Shield(LinkDefinition target, WriteContext context) =>
        Quote is not null && (HoldsTag(target.Url) || HoldsTag(target.Title)) && !IsAuthors(target, context)
            ? target with { Url = Encoded(target.Url), Title = Quoted(target.Title, target, context) }
            : target;

    private static HtmlBlock AsHtml(CodeBlock code, WriteContext context)
    {
        context.FallBackToHtml(code, UnclosedInCode);
        string html = new HtmlRenderer(context.Options with { Html = new() }).Render(code);
        return new(InHtml(html, context.Dialect));
    }

    /// <summary>
    /// A destination that starts with a tag, as <c>{{ site.url }}/a</c> does, is meant for the engine.
    /// </summary>
    private static string Encoded(string url) =>
        TemplateSyntax.StartsTag(url) ? url : url.Replace("{", "%7B", StringComparison.Ordinal);

    /// <summary>Whether it was parsed from a page of this engine, and held a tag there already.</summary>
    private bool IsAuthors(Node node, WriteContext context) =>
        node.Original is { } parsed && parsed.Source!.Options?.Flavor.Engine == context.Flavor.Engine
            && HoldsTag(parsed.Raw);

    private bool HoldsTag(ReadOnlySpan<char> text)
    {
        foreach (string opener in Openers)
        {
            if (text.Contains(opener, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private Inline QuoteIn(Inline inline, WriteContext context)
    {
        switch (inline)
        {
            case InlineCode code when HoldsTag(code.Code) && Quote!(code.Code) is null:
                context.FallBackToHtml(code, UnclosedInCode);
                return new HtmlElement("code", new Text(code.Code));
            case InlineCode code when HoldsTag(code.Code):
                return code with { Code = Quoted(code.Code, code, context) };
            case InlineMath math when HoldsTag(math.Value):
                return math with { Value = Quoted(math.Value, math, context) };
            case Link link when HoldsTag(link.Url) || HoldsTag(link.Title):
                return link with { Url = Encoded(link.Url), Title = Quoted(link.Title, link, context) };
            case Image image when HoldsTag(image.Url) || HoldsTag(image.Title):
                return image with { Url = Encoded(image.Url), Title = Quoted(image.Title, image, context) };
            case Autolink link when HoldsTag(link.Address):
                return new Link(Encoded(link.Url), new Text(link.Address));
            default:
                return inline;
        }
    }

    [return: NotNullIfNotNull(nameof(text))]
    private string? Quoted(string? text, Node node, WriteContext context)
    {
        if (text is null || !HoldsTag(text))
        {
            return text;
        }

        if (Quote!(text) is { } quoted)
        {
            return quoted;
        }

        // The repair is a word joiner, which readers do not see.
        const string Reason = "This holds a template tag that is never closed, which would stop the site's build.";
        context.Report(ErrorCodes.InvalidStructure, Reason, node);
        return text.Replace("{", "{\u2060", StringComparison.Ordinal);
    }

    /// <summary>
    /// Puts an inline that holds a tag into an element that the engine skips. Text may also complete a tag, as
    /// <c>{ a }}</c> does after a <c>{</c>.
    /// </summary>
    private Inline Enclose(Inline inline, char before, WriteContext context)
    {
        (string content, bool mayJoin) = inline switch
        {
            Text text when context.Style.EscapeText => (text.Value, true),
            InlineCode code => (code.Code, false),
            Autolink link => (link.Address, false),
            _ => ("", false),
        };
        bool needsElement = HoldsTag(content) || (mayJoin && HoldsTag([before, Characters.At(content, 0)]));
        if (!needsElement)
        {
            return inline;
        }

        context.FallBackToHtml(inline, "Text that looks like a template tag");
        return new HtmlElement("span", inline) { Attributes = [new(SkipAttribute!)] };
    }
}
