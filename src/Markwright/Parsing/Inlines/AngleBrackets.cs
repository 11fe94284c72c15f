using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>What starts with <c>&lt;</c>: an autolink, raw HTML, or a break where tags are text.</summary>
internal sealed class AngleBrackets(ParseContext context, TokenList tokens)
{
    private readonly LeafText _leaf = context.Leaf;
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

        return context.Flavor.LiteralTags
            ? ReadLiteral(text, start)
            : AddHtml(start, HtmlSyntax.ScanInline(text[start..], ref _missingTerminators));
    }

    private int ReadLiteral(ReadOnlySpan<char> text, int start)
    {
        int length = LiteralTagSyntax.ScanBreak(text[start..]);
        return length > 0
            ? tokens.Add(TokenKind.HardBreak, start, start + length)
            : AddHtml(start, LiteralTagSyntax.Scan(text[start..]));
    }

    private int AddHtml(int start, int length)
    {
        int end = start + length;
        return length > 0 ? tokens.AddLeaf(start, end, _leaf.LeafEvent(NodeKind.HtmlInline, start, end)) : start + 1;
    }

    private int AddAutolink(ReadOnlySpan<char> text, int start, int end)
    {
        MarkdownEvent link = _leaf.LeafEvent(NodeKind.Autolink, start, end, before: 1, after: 1);
        ReadOnlySpan<char> address = text[(start + 1)..(end - 1)];
        return tokens.AddLeaf(start, end, address.Contains(';') ? link with { Decoded = Escapes.DecodeEntities(address) } : link);
    }
}
