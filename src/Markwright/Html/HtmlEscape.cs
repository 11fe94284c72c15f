using Markwright.Buffers;
using Markwright.Html.Markup;

namespace Markwright.Html;

/// <summary>Escapes text as the renderer does, for HTML that you put together yourself.</summary>
public static class HtmlEscape
{
    /// <summary>Text for the content of an element other than <c>script</c> and <c>style</c>.</summary>
    public static string Text(ReadOnlySpan<char> text)
    {
        CharBuffer buffer = new();
        HtmlEscaper.AppendText(buffer, text);
        return buffer.Take();
    }

    /// <summary>The value of an attribute, for either kind of quotes. Use <see cref="Url"/> if it is a URL.</summary>
    public static string Attribute(ReadOnlySpan<char> value) =>
        Text(value).Replace("'", "&#x27;", StringComparison.Ordinal);

    /// <summary>
    /// A URL for the value of an attribute: rewritten, vetted and percent-encoded. A refused one is empty.
    /// </summary>
    /// <param name="url">The URL, without HTML's escapes.</param>
    /// <param name="kind">What <see cref="HtmlOptions.RewriteUrl"/> is told that it is for.</param>
    /// <param name="options">The rules for URLs. By default dangerous ones are refused.</param>
    public static string Url(ReadOnlySpan<char> url, UrlKind kind = UrlKind.Link, HtmlOptions? options = null)
    {
        ReadOnlySpan<char> vetted = UrlPolicy.Vet(url, kind, options ?? MarkdownOptions.Shared.Html);
        CharBuffer buffer = new();
        UrlEncoder.Append(buffer, vetted);
        return buffer.Take();
    }
}
