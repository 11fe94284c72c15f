using Markwright.Extensions;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>Everything that can be set, for reading, writing and rendering. Immutable, and safe to share between threads.</summary>
public sealed record MarkdownOptions
{
    private Spelling<CompiledRules?> _compiled;

    /// <summary>The options that apply when none are given.</summary>
    public static MarkdownOptions Default { get; } = new();

    /// <summary>The syntax to read and to escape for. The default is <see cref="MarkdownFlavor.GitHub"/>.</summary>
    public MarkdownFlavor Flavor { get; init => field = Require.NotNull(value); } = MarkdownFlavor.GitHub;

    /// <summary>Bounds on nesting, input size and expansion.</summary>
    public MarkdownLimits Limits { get; init => field = Require.NotNull(value); } = new();

    /// <summary>How Markdown is written.</summary>
    public WriterOptions Writer { get; init => field = Require.NotNull(value); } = new();

    /// <summary>How HTML is rendered.</summary>
    public HtmlOptions Html { get; init => field = Require.NotNull(value); } = new();

    /// <summary>What the parser asks about admonitions and undefined references.</summary>
    public ParserCallbacks Callbacks { get; init => field = Require.NotNull(value); } = ParserCallbacks.Default;

    /// <summary>
    /// Whether the text is still arriving. At its very end, open emphasis, code and math are closed, an unfinished link shows
    /// its text, and what is not yet decided is held back.
    /// </summary>
    public bool Partial { get; init; }

    /// <summary>
    /// Syntax of your own, of any kind. The parser tries it before the flavor's, the writer escapes text that would trigger
    /// it, and mdast is read with it.
    /// </summary>
    public IReadOnlyList<SyntaxRule> Rules { get; init => field = Require.Copy(value); } = [];

    /// <summary>Inline syntax of your own, which is tried before <see cref="Rules"/> and could as well be listed there.</summary>
    public IReadOnlyList<InlineSyntax> InlineSyntaxes { get; init => field = Require.Copy(value); } = [];

    /// <summary>Replacements for how the nodes of a tree are written, kept from the highest priority to the lowest.</summary>
    public IReadOnlyList<NodeProcessor> Processors
    {
        get;
        init => field = [.. Require.Copy(value).OrderByDescending(processor => processor.Priority)];
    } = [];

    /// <summary>
    /// The tags that <see cref="MarkdownFlavor.TagFilter"/> turns into text, in any letter case. The default is the nine of GFM.
    /// </summary>
    public IReadOnlyList<string> FilteredTags { get; init => field = Require.Copy(value); } =
        new[] { "title", "textarea", "style", "xmp", "iframe", "noembed", "noframes", "script", "plaintext" };

    /// <summary>The user's rules and the flavor's, by character, or null if there are none.</summary>
    internal RuleTable? RuleTable
    {
        get
        {
            // "with" copies the field, so it may hold the table of other options.
            CompiledRules? compiled = _compiled.Value;
            if (compiled is null || !compiled.IsFor(this))
            {
                compiled = new(this);
                _compiled = new(compiled);
            }

            return compiled.Table;
        }
    }

    /// <summary>Whether any text is read the same way with both.</summary>
    internal bool ReadsLike(MarkdownOptions other) =>
        Flavor == other.Flavor
        && Callbacks == other.Callbacks
        && Partial == other.Partial
        && InlineSyntaxes.SequenceEqual(other.InlineSyntaxes)
        && Rules.SequenceEqual(other.Rules);

    internal bool FiltersTag(ReadOnlySpan<char> name)
    {
        if (!Flavor.TagFilter)
        {
            return false;
        }

        for (int index = 0; index < FilteredTags.Count; index++)
        {
            if (name.Equals(FilteredTags[index], StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A table of rules, and what it was made from.</summary>
    private sealed class CompiledRules
    {
        private readonly MarkdownFlavor _flavor;
        private readonly IReadOnlyList<InlineSyntax> _inlineSyntaxes;
        private readonly IReadOnlyList<SyntaxRule> _rules;

        public CompiledRules(MarkdownOptions options)
        {
            _flavor = options.Flavor;
            _inlineSyntaxes = options.InlineSyntaxes;
            _rules = options.Rules;

            List<SyntaxRule> all = [];
            all.AddRange(_inlineSyntaxes);
            all.AddRange(_rules);
            BuiltInRules.AddTo(all, _flavor);
            Table = all.Count == 0 ? null : new(all);
        }

        public RuleTable? Table { get; }

        public bool IsFor(MarkdownOptions options) =>
            ReferenceEquals(_flavor, options.Flavor)
            && ReferenceEquals(_inlineSyntaxes, options.InlineSyntaxes)
            && ReferenceEquals(_rules, options.Rules);
    }
}
