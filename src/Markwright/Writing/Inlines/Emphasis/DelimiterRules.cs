using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Which characters make delimiter runs under the options, and whose rule says where a run opens and closes.
/// </summary>
internal sealed class DelimiterRules
{
    private readonly RuleTable? _rules;
    private readonly bool _needsTwoTildes;

    public DelimiterRules(MarkdownOptions options)
    {
        _rules = options.RuleTable;
        HasStrikethrough = options.Flavor.Strikethrough;
        Reading = Reading.Of(options.Flavor);
        _needsTwoTildes = options.Flavor.TwoTildes;
        IsCjkFriendly = options.Flavor.CjkEmphasis;
        Characters = HasStrikethrough ? "*_~" : "*_";
        foreach (SyntaxRule rule in _rules is null ? [] : _rules.All)
        {
            if (rule is DelimiterSyntax { Delimiter: [char character, ..] } && !Characters.Contains(character))
            {
                Characters += character;
            }
        }
    }

    /// <summary>Every character that makes runs, once.</summary>
    public string Characters { get; }

    public bool HasStrikethrough { get; }

    public bool IsCjkFriendly { get; }

    public Reading Reading { get; }

    /// <summary>The rule that takes a run, or null if it is built in or is text.</summary>
    public DelimiterSyntax? RuleFor(char character, int length) => _rules?.DelimiterFor(character, length);

    /// <summary>
    /// Whether a run can be a delimiter at all. Rules take only runs of their own length, so <c>a = b</c> has none.
    /// </summary>
    public bool IsDelimiter(char character, int length) =>
        character is '*' or '_' || (character == '~' && MayStrike(length)) || RuleFor(character, length) is not null;

    private bool MayStrike(int tildes) => HasStrikethrough && (tildes > 1 || !_needsTwoTildes);
}
