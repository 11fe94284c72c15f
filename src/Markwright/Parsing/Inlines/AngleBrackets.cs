using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>What starts with <c>&lt;</c>: an autolink or raw HTML.</summary>
internal static class AngleBrackets
{
    public static int Read(LeafText leaf, TokenList tokens, ReadOnlySpan<char> text, int start, ref int missingHtmlTerminators)
    {
        int end = start + Autolinks.Scan(text[start..], out _);
        if (end > start)
        {
            MarkdownEvent link = leaf.LeafEvent(NodeKind.Autolink, start, end, before: 1, after: 1);
            ReadOnlySpan<char> address = text[(start + 1)..(end - 1)];
            return tokens.AddLeaf(start, end, address.Contains(';') ? link with { Detail = Escapes.DecodeEntities(address) } : link);
        }

        end = start + HtmlSyntax.ScanInline(text[start..], ref missingHtmlTerminators);
        return end > start ? tokens.AddLeaf(start, end, leaf.LeafEvent(NodeKind.HtmlInline, start, end)) : start + 1;
    }
}
