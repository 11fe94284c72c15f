using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads <c>a</c> and <c>img</c>, and resolves their URLs.</summary>
internal sealed class LinkReader(IDocument page, Uri? address, Conversion conversion)
{
    private readonly Url? _base = BaseOf(page, address);

    public void ReadLink(IElement link, Flow flow, TextFormat format)
    {
        string? url = Clean(link.GetAttribute("href"));
        if (url is ['#', .. string fragment])
        {
            if (conversion.Footnotes.TryReadLink(link, fragment, flow, format) || IsPermalinkSign(link))
            {
                return;
            }

            if (link.ParentElement is { } parent && HeadingReader.IsHeading(parent) && parent.GetAttribute("id") == fragment)
            {
                url = null;
            }
        }

        if (url is not null && !RunsScript(url) && !HasScheme(url, "data:"))
        {
            format = format.WithLink(new(Resolve(url), TitleOf(link)));
        }

        conversion.ReadChildren(link, flow, format);
    }

    public void ReadImage(IElement image, Flow flow, TextFormat format)
    {
        string alt = (image.GetAttribute("alt") ?? "").ReplaceLineEndings(" ");
        string? url = SourceOf(image);
        if (url is null || RunsScript(url))
        {
            flow.Paragraph.AddText(alt, format);
            return;
        }

        NodeList<Inline> description = alt.Length > 0 ? [new Text(alt)] : [];
        flow.Paragraph.Add(new Image(Resolve(url), description) { Title = TitleOf(image) }, format);
    }

    private static Url? BaseOf(IDocument page, Uri? address)
    {
        Url? given = address is null ? null : new(address.AbsoluteUri);
        IElement? tag = page.Head?.Elements().FirstOrDefault(element => element.LocalName == "base" && element.HasAttribute("href"));
        if (Clean(tag?.GetAttribute("href")) is not { } href)
        {
            return given;
        }

        Url declared = given is null ? new(href) : new(given, href);
        return !declared.IsInvalid && declared.Scheme is "http" or "https" or "file" ? declared : given;
    }

    /// <summary>A page that loads images late has a placeholder in <c>src</c>, or nothing.</summary>
    private static string? SourceOf(IElement image)
    {
        string? source = Clean(image.GetAttribute("src"));
        if (source is not null && !HasScheme(source, "data:"))
        {
            return source;
        }

        string? firstOfSet = image.GetAttribute("srcset")?.Trim().Split(' ', 2)[0].TrimEnd(',');
        return Clean(image.GetAttribute("data-src")) ?? source ?? Clean(firstOfSet);
    }

    private static string? TitleOf(IElement element) => element.GetAttribute("title") is { Length: > 0 } title ? title : null;

    /// <summary>The ¶ or # that a site's generator puts beside each heading.</summary>
    private static bool IsPermalinkSign(IElement link) =>
        link.HasAttribute("class") && link.TextContent.Trim() is "¶" or "#" or "§" or "🔗" or "\u200B";

    /// <summary>A browser ignores control characters and spaces around a URL, and tabs and line endings in it.</summary>
    private static string? Clean(string? url)
    {
        if (url is null || !url.AsSpan().ContainsAnyInRange('\0', ' '))
        {
            return url;
        }

        int start = url.AsSpan().IndexOfAnyExceptInRange('\0', ' ');
        int last = url.AsSpan().LastIndexOfAnyExceptInRange('\0', ' ');
        return start < 0 ? "" : string.Concat(url[start..(last + 1)].Split('\t', '\n', '\r'));
    }

    private static bool RunsScript(string url) => HasScheme(url, "javascript:") || HasScheme(url, "vbscript:");

    private static bool HasScheme(string url, string scheme) => url.StartsWith(scheme, StringComparison.OrdinalIgnoreCase);

    private static bool IsAbsolute(string url)
    {
        int colon = url.IndexOf(':', StringComparison.Ordinal);
        return colon > 0 && Uri.CheckSchemeName(url[..colon]);
    }

    private string Resolve(string url)
    {
        if (_base is null || IsAbsolute(url))
        {
            return url;
        }

        Url resolved = new(_base, url);
        if (resolved.IsInvalid)
        {
            return url;
        }

        // A long base is repeated for each short link.
        conversion.Limits.Expand(_base.Href.Length);
        return resolved.Href;
    }
}
