using System.Globalization;
using System.Text;
using Markwright.Html.Markup;

namespace Markwright.Composing;

/// <summary>
/// Fills the holes of one URL, from left to right, so that no value changes its structure: a hole after <c>=</c> is one
/// value, and none changes the host that the literal parts imply.
/// </summary>
internal sealed class UrlFiller
{
    /// <summary>
    /// Takes the place of each hole in <see cref="_skeleton"/>. Markdown reads it as U+FFFD, so no literal has it.
    /// </summary>
    private const char Mark = '\0';

    private readonly StringBuilder _filled = new();
    private readonly StringBuilder _skeleton = new();
    private readonly List<(Hole Hole, string Value)> _holes = [];
    private bool _isInQuery;
    private bool _isInValue;

    /// <summary>Whether all that browsers would read so far is the one slash that starts a path.</summary>
    private bool _isAtRoot;

    public static string Fill(string url, TemplateText text)
    {
        UrlFiller filler = new();
        foreach ((string literal, Hole? hole) in text.Split(url))
        {
            filler.AddLiteral(literal);
            if (hole is not null)
            {
                filler.AddHole(hole);
                hole.IsFilled = true;
            }
        }

        string filled = filler._filled.ToString();
        filler.CheckHost(filled);
        return filled;
    }

    public void AddLiteral(string literal)
    {
        _skeleton.Append(literal);
        Append(literal);
        foreach (char c in literal)
        {
            _isInQuery |= c is '?' or '#' or '&';
            bool endsValue = c is '&' or '#' || (!_isInQuery && c == '/');
            _isInValue = c == '=' || (_isInValue && !endsValue);
        }
    }

    /// <summary>Returns the value as it stands in the URL.</summary>
    public string AddHole(Hole hole)
    {
        string given = hole.AsText("a destination");
        string value = Append(_isInValue ? AsOneValue(given) : given);
        _skeleton.Append(Mark);
        _holes.Add((hole, value));

        // In "{address}{term}" the address may end with "?q=".
        _isInQuery |= value.Contains('?');
        _isInValue |= _isInQuery && value.EndsWith('=');
        return value;
    }

    /// <param name="url">The whole URL, as it is written.</param>
    /// <exception cref="MarkdownException">A value has changed the host.</exception>
    public void CheckHost(string url)
    {
        if (_holes.Count > 0 && !KeepsHost(url))
        {
            Hole blamed = _holes.Find(each => !IsNamePart(each.Value)).Hole ?? _holes[0].Hole;
            throw blamed.Refuse("would lead the link to another host than its literal parts name");
        }
    }

    /// <summary>Encodes what would end a value or change it. What is percent-encoded already stays so.</summary>
    private static string AsOneValue(string value)
    {
        // A form's encoder writes "a b&c" as "a+b%26c".
        bool isEncoded = Enumerable.Range(0, value.Length).Any(index => IsEscape(value, index))
            && !value.AsSpan().ContainsAny(" &#=");
        StringBuilder encoded = new(value.Length);
        for (int index = 0; index < value.Length; index++)
        {
            char c = value[index];
            bool needsEscape = c is '&' or '#' or '=' or ';' or < ' '
                || (c == '+' && !isEncoded)
                || (c == '%' && !IsEscape(value, index));
            if (needsEscape)
            {
                encoded.Append(CultureInfo.InvariantCulture, $"%{(int)c:X2}");
            }
            else
            {
                encoded.Append(c);
            }
        }

        return encoded.ToString();
    }

    private static bool IsEscape(string value, int index) =>
        value.AsSpan(index) is ['%', char high, char low, ..]
        && char.IsAsciiHexDigit(high)
        && char.IsAsciiHexDigit(low);

    private static bool IsNamePart(string value) => value.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');

    /// <summary>Browsers skip line endings and tabs, and spaces at the start.</summary>
    private static string? HostOf(string url)
    {
        string read = string.Concat(url.Where(c => c is not ('\t' or '\n' or '\r'))).TrimStart(' ');
        return UrlPolicy.TryFindHost(read, out Range host) ? read[host] : null;
    }

    /// <summary>A name that is whole, as <c>a.b</c> is and <c>docs.</c> and <c>server</c> are not.</summary>
    private static bool IsWholeName(string name) =>
        name is "localhost" || (name.Contains('.') && name[^1] is not ('.' or '-' or Mark));

    /// <summary>A path keeps its one slash, since "/" and "/a.b" together would name a host.</summary>
    private string Append(string part)
    {
        // The skeleton is still empty for a hole at the very start, which may give any URL.
        bool startsPath = _filled.Length == 0 && _skeleton.Length > 0 && part is "/";
        string kept = _isAtRoot ? part.TrimStart('/', '\\', '\t', '\n', '\r') : part;
        _isAtRoot = startsPath || (_isAtRoot && kept is "");
        _filled.Append(kept);
        return kept;
    }

    private bool KeepsHost(string url)
    {
        string skeleton = _skeleton.ToString();
        string? pattern = HostOf(skeleton);
        bool leavesHostOpen = pattern is null
            ? skeleton.StartsWith(Mark)
            : pattern.Trim(Mark) is "" && pattern is not "";
        if (leavesHostOpen)
        {
            return true;
        }

        // Markdown's renderers encode a backslash, and in raw HTML a browser takes it for a slash.
        string? expected = pattern is null ? null : ExpectedHost(skeleton, pattern);
        return HostOf(url) == expected && HostOf(url.Replace('\\', '/')) == expected;
    }

    /// <summary>The host with the values of its holes. Those at its end may bring a port or a path instead.</summary>
    private string ExpectedHost(string skeleton, string pattern)
    {
        UrlPolicy.TryFindHost(skeleton, out Range place);
        int next = skeleton.AsSpan(..place.Start).Count(Mark);
        string named = pattern.TrimEnd(Mark);
        StringBuilder host = new();
        foreach (char c in named)
        {
            if (c == Mark)
            {
                host.Append(_holes[next].Value);
                next++;
            }
            else
            {
                host.Append(c);
            }
        }

        string rest = string.Concat(_holes.Skip(next).Take(pattern.Length - named.Length).Select(each => each.Value));
        return IsWholeName(named) ? host.ToString() : host + rest.Split('/', '?', '#', ':')[0];
    }
}
