using Markwright.Grammar;
using Markwright.Html.Markup;

namespace Markwright.Html.Sanitizing;

/// <summary>Writes the allowed attributes of a raw tag anew, with their URLs vetted and their ids prefixed.</summary>
internal sealed class AttributeFilter(TagWriter tags, AllowedMarkup allowed)
{
    private readonly string _idPrefix = FragmentLinks.PrefixOfRawIds(tags.Options);
    private readonly List<string> _seen = [];

    /// <summary>Whether the latest tag had an id or a name, but no destination.</summary>
    public bool WasAnchor => (_seen.Contains("id") || _seen.Contains("name")) && !_seen.Contains("href");

    /// <summary>Adds them to the open start tag. As in a browser, the first of each name wins.</summary>
    public void Write(HtmlAttributeReader attributes)
    {
        _seen.Clear();
        while (attributes.Read())
        {
            if (!allowed.TryGetAttribute(attributes.Name, out string? name) || _seen.Contains(name))
            {
                continue;
            }

            _seen.Add(name);
            if (attributes.HasValue)
            {
                Write(name, HtmlText.Decode(attributes.Value));
            }
            else
            {
                tags.Attribute(name);
            }
        }
    }

    private static bool HoldsIds(string name) => name is
        "id" or "name" or "for" or "form" or "headers" or "list" or "popovertarget" or "commandfor" or "aria-activedescendant"
        or "aria-controls" or "aria-describedby" or "aria-details" or "aria-errormessage" or "aria-flowto" or "aria-labelledby"
        or "aria-owns";

    /// <summary>Browsers ignore spaces around a URL, and tabs and line endings inside it.</summary>
    private static ReadOnlySpan<char> Tidy(ReadOnlySpan<char> url)
    {
        url = url.Trim(HtmlTokenizer.Whitespace);
        return url.ContainsAny('\t', '\n', '\r') ? string.Concat(url.ToString().Split('\t', '\n', '\r')) : url;
    }

    private void Write(string name, ReadOnlySpan<char> value)
    {
        if (Vocabulary.HoldsUrl(name))
        {
            WriteUrl(name, Tidy(value));
        }
        else if (name is "srcset" or "imagesrcset")
        {
            WriteCandidates(name, value);
        }
        else if (HoldsIds(name))
        {
            WriteIds(name, value);
        }
        else
        {
            tags.Attribute(name, value);
        }
    }

    private void WriteUrl(string name, ReadOnlySpan<char> url)
    {
        if (TryVet(url, UrlPolicy.KindOf(name), out ReadOnlySpan<char> vetted))
        {
            DocumentAttributes.AddUrl(tags, name, vetted);
        }
    }

    private bool TryVet(ReadOnlySpan<char> url, UrlKind kind, out ReadOnlySpan<char> vetted)
    {
        vetted = UrlPolicy.Vet(url, kind, tags.Options);
        return !vetted.IsEmpty && allowed.AllowsUrl(vetted);
    }

    private void WriteIds(string name, ReadOnlySpan<char> ids)
    {
        tags.OpenValue(name);
        string separator = "";
        foreach (Range id in ids.SplitAny(HtmlTokenizer.Whitespace))
        {
            if (!ids[id].IsEmpty)
            {
                tags.AppendValue(separator);
                tags.AppendValue(_idPrefix);
                tags.AppendValue(ids[id]);
                separator = " ";
            }
        }

        tags.CloseValue(name);
    }

    /// <summary>Writes a list such as <c>a.png 1x, b.png 2x</c>, without the images whose URL is refused.</summary>
    private void WriteCandidates(string name, ReadOnlySpan<char> list)
    {
        bool isOpen = false;
        for (CandidateReader candidates = new(list); candidates.Read();)
        {
            // A comma at either end of a URL would be read as the end of a candidate.
            if (!TryVet(candidates.Url, UrlKind.Image, out ReadOnlySpan<char> url) || url[0] == ',' || url[^1] == ',')
            {
                continue;
            }

            if (isOpen)
            {
                tags.AppendValue(", ");
            }
            else
            {
                tags.OpenValue(name);
                isOpen = true;
            }

            tags.AppendUrlValue(url);
            tags.AppendValue(candidates.Size.IsEmpty ? "" : " ");
            tags.AppendUrlValue(candidates.Size);
        }

        if (isOpen)
        {
            tags.CloseValue(name);
        }
    }

    /// <summary>Splits a <c>srcset</c>. A URL may hold commas, and ends at whitespace.</summary>
    private ref struct CandidateReader(ReadOnlySpan<char> list)
    {
        private ReadOnlySpan<char> _rest = list;

        public ReadOnlySpan<char> Url { get; private set; }

        public ReadOnlySpan<char> Size { get; private set; }

        public bool Read()
        {
            _rest = _rest.TrimStart(HtmlTokenizer.Whitespace + ",");
            ReadOnlySpan<char> word = TakeUntil(HtmlTokenizer.Whitespace);
            Url = word.TrimEnd(',');
            Size = word.EndsWith(',') ? default : TakeUntil(",").Trim(HtmlTokenizer.Whitespace);
            return !word.IsEmpty;
        }

        private ReadOnlySpan<char> TakeUntil(string stops)
        {
            ReadOnlySpan<char> taken = _rest.IndexOfAny(stops) is >= 0 and int stop ? _rest[..stop] : _rest;
            _rest = _rest[taken.Length..];
            return taken;
        }
    }
}
