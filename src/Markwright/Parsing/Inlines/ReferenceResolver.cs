using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Finds what a label stands for: in the document that the text is a piece of, in the text, or through the callback.</summary>
internal sealed class ReferenceResolver(ParseContext context)
{
    private bool _looksOutsideText;

    /// <summary>False if no label at all has a target.</summary>
    public bool MayResolve => _looksOutsideText || context.Definitions.HasLinks;

    public void Begin() =>
        _looksOutsideText = context.Outer is not null || !ReferenceEquals(context.Options.Callbacks, ParserCallbacks.Default);

    /// <summary>Whether a label, with its brackets, is that of a link or a footnote in the document.</summary>
    public bool IsDefined(ReadOnlySpan<char> brackets)
    {
        if (Labels.Scan(brackets) != brackets.Length)
        {
            return false;
        }

        ReadOnlySpan<char> label = brackets[1..^1];
        return context.Outer?.FindLink(label) is not null || context.Definitions.TryFindLink(label, out _) || IsFootnote(brackets);
    }

    /// <summary>Whether this is <c>[^label]</c> for a footnote that exists.</summary>
    public bool IsFootnote(ReadOnlySpan<char> brackets)
    {
        if (!context.Flavor.Footnotes || Labels.ScanFootnote(brackets) != brackets.Length)
        {
            return false;
        }

        ReadOnlySpan<char> label = brackets["[^".Length..^1];
        return context.Definitions.HasFootnote(label) || context.Outer?.FindFootnote(label) is not null;
    }

    /// <summary>Gives a reference the target of its label, and tells whether it has one.</summary>
    /// <param name="reference">The event.</param>
    /// <param name="brackets">Where the label stands in the leaf, with its brackets.</param>
    /// <param name="mayAsk">Whether the callback may be asked.</param>
    public bool TryResolve(ref MarkdownEvent reference, Slice brackets, bool mayAsk)
    {
        ReadOnlySpan<char> bracketed = context.Leaf.Span.Slice(brackets.Start, brackets.Length);
        ReadOnlySpan<char> label = bracketed[1..^1];
        string? copy = context.Leaf.CopyUnlessVerbatim(brackets.Start + 1, brackets.End - 1);

        // The first definition in the whole document wins, and only the outer index knows which that is.
        if (context.Outer?.FindLink(label) is { } outer)
        {
            reference = reference with { Parts = new(outer.Url, outer.Title, copy) };
        }
        else if (context.Definitions.TryFindLink(label, out int index))
        {
            WithTargetOf(context.Definitions.Link(index), reference, copy).CopyTo(ref reference, EventType.Start);
        }
        else if (mayAsk && !IsFootnote(bracketed) && Ask(copy ?? label) is { } target)
        {
            reference = reference with { Flags = reference.Flags | EventFlags.Supplied, Parts = new(target.Url, target.Title, copy) };
        }
        else
        {
            return false;
        }

        context.Expand((long)reference.Content.Length + reference.Title.Length, reference.SourceStart);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static MarkdownEvent WithTargetOf(in MarkdownEvent definition, in MarkdownEvent reference, string? label)
    {
        LinkParts? parts = definition.Parts;
        if (label != parts?.Label)
        {
            parts = parts is null ? new(definition.Content.ToString(), definition.Title.ToString(), label) : parts with { Label = label };
        }

        return reference with
        {
            ContentSlice = definition.ContentSlice,
            TitleSlice = definition.TitleSlice,
            Parts = parts,
        };
    }

    private LinkTarget? Ask(ReadOnlySpan<char> label) => context.Options.Callbacks.ResolveReference(label);
}
