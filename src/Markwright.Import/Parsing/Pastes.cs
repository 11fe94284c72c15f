using System.Text;

namespace Markwright.Import.Parsing;

/// <summary>Turns what a clipboard or an XML file holds into HTML that a browser would show in the same way.</summary>
internal static class Pastes
{
    private const string DataStart = "<![CDATA[";
    private const string DataEnd = "]]>";

    /// <summary>Outside a table these tags are ignored, and the cells run together.</summary>
    private static readonly string[] PartsOfTable = ["<thead", "<tbody", "<tr", "<th", "<td"];

    public static bool IsXml(string html) => html.AsSpan().TrimStart().StartsWith("<?xml ", StringComparison.Ordinal);

    /// <summary>Lines keep their numbers, for errors.</summary>
    public static string Mend(string html)
    {
        string text = html.TrimStart('\uFEFF');
        string page = IsXml(text) ? WithoutDataSections(text) : WithoutClipboardHeader(text);
        return Array.Exists(PartsOfTable, tag => StartsWithTag(page, tag)) ? "<table>" + page : page;
    }

    private static bool StartsWithTag(string page, string tag)
    {
        ReadOnlySpan<char> start = page.AsSpan().TrimStart();
        return start.StartsWith(tag, StringComparison.OrdinalIgnoreCase)
            && start[tag.Length..] is [' ' or '\t' or '\n' or '\r' or '>', ..];
    }

    /// <summary>Windows puts <c>Version:0.9 StartHTML:0105 …</c> before the first tag.</summary>
    private static string WithoutClipboardHeader(string html)
    {
        if (!html.StartsWith("Version:", StringComparison.Ordinal))
        {
            return html;
        }

        ReadOnlySpan<char> afterVersion = html.AsSpan("Version:".Length).TrimStart("0123456789.").TrimStart();
        if (!afterVersion.StartsWith("StartHTML:", StringComparison.Ordinal))
        {
            return html;
        }

        int tag = html.IndexOf('<');
        int end = tag < 0 ? html.Length : tag;
        return new string('\n', html.AsSpan(0, end).Count('\n')) + html[end..];
    }

    /// <summary>HTML takes a CDATA section for a comment.</summary>
    private static string WithoutDataSections(string xml)
    {
        StringBuilder page = new();
        int copied = 0;
        while (true)
        {
            int start = xml.IndexOf(DataStart, copied, StringComparison.Ordinal);
            int end = start < 0 ? -1 : xml.IndexOf(DataEnd, start, StringComparison.Ordinal);
            if (end < 0)
            {
                return copied == 0 ? xml : page.Append(xml, copied, xml.Length - copied).ToString();
            }

            page.Append(xml, copied, start - copied);
            page.Append(xml[(start + DataStart.Length)..end].Replace("&", "&amp;").Replace("<", "&lt;"));
            copied = end + DataEnd.Length;
        }
    }
}
