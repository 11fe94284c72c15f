using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>What starts with <c>&lt;</c>: an autolink or raw HTML.</summary>
internal sealed class AngleBrackets(LeafText leaf, TokenList tokens)
{
    private int _missingTerminators;

    /// <summary>See <see cref="HtmlSyntax.ScanInline"/>. It is 0 at the start of each leaf.</summary>
    public ref int MissingTerminators => ref _missingTerminators;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Read(ReadOnlySpan<char> text, int start)
    {
        int end = start + Autolinks.Scan(text[start..], out _);
        if (end > start)
        {
            return AddAutolink(text, start, end);
        }

        end = start + HtmlSyntax.ScanInline(text[start..], ref _missingTerminators);
        return end > start ? tokens.AddLeaf(start, end, leaf.LeafEvent(NodeKind.HtmlInline, start, end)) : start + 1;
    }

    private int AddAutolink(ReadOnlySpan<char> text, int start, int end)
    {
        MarkdownEvent link = leaf.LeafEvent(NodeKind.Autolink, start, end, before: 1, after: 1);
        ReadOnlySpan<char> address = text[(start + 1)..(end - 1)];
        return tokens.AddLeaf(start, end, address.Contains(';') ? link with { Decoded = Escapes.DecodeEntities(address) } : link);
    }
}
