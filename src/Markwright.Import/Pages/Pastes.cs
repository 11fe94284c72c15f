using System.Text.RegularExpressions;

namespace Markwright.Import.Pages;

/// <summary>Turns what a clipboard holds into HTML that a browser would show as it was copied.</summary>
internal static partial class Pastes
{
    /// <summary>The header that Windows puts before HTML, up to the first tag.</summary>
    [GeneratedRegex(@"\AVersion:[0-9.]+\s+StartHTML:[^<]*")]
    private static partial Regex ClipboardHeader { get; }

    /// <summary>Outside a table these tags are ignored, and the cells run together.</summary>
    [GeneratedRegex(@"\A\s*<(?:thead|tbody|tr|th|td)[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex PartOfTable { get; }

    /// <summary>Lines keep their numbers, for errors.</summary>
    public static string Mend(string html)
    {
        string page = ClipboardHeader.Replace(html, header => new('\n', header.ValueSpan.Count('\n')));
        return PartOfTable.IsMatch(page) ? "<table>" + page : page;
    }
}
