using System.Buffers;
using System.Runtime.CompilerServices;

namespace Markwright.Parsing.Inlines;

/// <summary>The user's <see cref="InlineSyntax"/> list, and the characters at which the parser must stop for it.</summary>
internal sealed class CustomSyntaxes
{
    private static readonly ConditionalWeakTable<IReadOnlyList<InlineSyntax>, SearchValues<char>> StopsBySyntaxes = [];

    private IReadOnlyList<InlineSyntax>? _syntaxes;

    /// <summary>The special characters and the triggers, or null if there is no custom syntax.</summary>
    public SearchValues<char>? Stops { get; private set; }

    public void Use(IReadOnlyList<InlineSyntax> syntaxes)
    {
        if (syntaxes.Count > 0)
        {
            _syntaxes = syntaxes;
            Stops = StopsBySyntaxes.GetValue(syntaxes, static list => SearchValues.Create([.. InlineParser.SpecialCharacters, .. list.Select(syntax => syntax.Trigger)]));
        }
    }

    /// <summary>The match of the first syntax that accepts the start of the text, or null.</summary>
    public InlineMatch? Read(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < _syntaxes!.Count; index++)
        {
            if (_syntaxes[index].Trigger == text[0] && _syntaxes[index].Read(text) is { } match)
            {
                return IsValid(match, text.Length) ? match : throw Invalid(text[0]);
            }
        }

        return null;
    }

    public void Clear() => (_syntaxes, Stops) = (null, null);

    private static bool IsValid(in InlineMatch match, int available)
    {
        Range content = match.Content ?? 1..1;
        (int start, int end) = (content.Start.GetOffset(match.Length), content.End.GetOffset(match.Length));
        return match.Node is not null && start >= 1 && start <= end && end <= match.Length && match.Length <= available;
    }

    private static MarkdownException Invalid(char trigger) => new(
        ErrorCodes.ExtensionFailed,
        $"The inline syntax for '{trigger}' must return a node, a length within the text, and content that lies after the trigger and within that length.");
}
