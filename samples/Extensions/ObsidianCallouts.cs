using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary>Reads <c>&gt; [!faq]- A title</c>: any kind at any depth, then an optional fold mark and title.</summary>
public sealed class ObsidianCallouts : ParserCallbacks
{
    public override Admonition? ReadAdmonition(ReadOnlySpan<char> tag, ReadOnlySpan<char> rest, bool isNested)
    {
        AdmonitionFold fold = rest switch
        {
            ['+', ..] => AdmonitionFold.Open,
            ['-', ..] => AdmonitionFold.Closed,
            _ => AdmonitionFold.None,
        };
        return new(tag.ToString()) { Fold = fold, Title = rest[(fold == AdmonitionFold.None ? 0 : 1)..].Trim().ToString() };
    }
}
