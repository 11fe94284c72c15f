using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Markwright.Binding;
using Markwright.Extensions;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>Everything that can be set, for reading, writing and rendering. Immutable, and safe to share between threads.</summary>
public sealed record MarkdownOptions
{
    private static readonly ValueList<string> GfmFilteredTags =
        new(["title", "textarea", "style", "xmp", "iframe", "noembed", "noframes", "script", "plaintext"]);

    /// <summary>
    /// The defaults for our own use. This is a field, since a configuration binder writes to static properties too.
    /// </summary>
    internal static readonly MarkdownOptions Shared = new();

    private Spelling<StrongBox<RuleTable?>?> _compiled;

    /// <summary>
    /// The options that apply when none are given, as a new instance that is safe to bind configuration to.
    /// </summary>
    public static MarkdownOptions Default => new();

    /// <summary>The syntax to read and to escape for. The default is <see cref="MarkdownFlavor.GitHub"/>.</summary>
    [JsonConverter(typeof(FlavorJsonConverter.OverDefault))]
    public MarkdownFlavor Flavor
    {
        get;
        init
        {
            // A binder sets the same instance again, whether or not a flavor was named.
            GuessEngine &= ReferenceEquals(value, field);
            field = ChangeSyntax(Require.NotNull(value));
        }
    } = MarkdownFlavor.GitHub;

    /// <summary>
    /// Whether formatting gives a page that shows the tells of an engine that engine's caution. It is on until
    /// <see cref="Flavor"/> is set, so set it after that. It has no effect in a flavor that has an engine.
    /// </summary>
    public bool GuessEngine { get; init; } = true;

    /// <summary>Bounds on nesting, input size and expansion.</summary>
    public MarkdownLimits Limits { get; init => field = Require.NotNull(value); } = new();

    /// <summary>How Markdown is written.</summary>
    public WriterOptions Writer { get; init => field = Require.NotNull(value); } = new();

    /// <summary>How HTML is rendered.</summary>
    public HtmlOptions Html { get; init => field = Require.NotNull(value); } = new();

    /// <summary>What the parser asks about admonitions and undefined references.</summary>
    [JsonIgnore]
    public ParserCallbacks Callbacks { get; init => field = Require.NotNull(value); } = ParserCallbacks.Default;

    /// <summary>
    /// Whether the text is still arriving. At its very end, open emphasis, code and math are closed, an unfinished link
    /// shows its text, and what is not yet decided is held back: half a surrogate pair, an image's description for at
    /// most 200 characters, and anything else for at most 50 unless it is plainly a destination or a tag. An opener
    /// that most often stays text, as in <c>x*y</c>, <c>$PATH</c> or <c>arr[i</c>, is text, and a line of code is
    /// highlighted once it has ended.
    /// </summary>
    public bool Partial { get; init; }

    /// <summary>
    /// Syntax of your own, of any kind. The parser tries it before the flavor's, the writer escapes text that would trigger
    /// it, and mdast is read with it.
    /// </summary>
    public IReadOnlyList<SyntaxRule> Rules { get; init => field = ChangeSyntax(Require.List(value)); } =
        ValueList<SyntaxRule>.Empty;

    /// <summary>Inline syntax of your own, which is tried before <see cref="Rules"/> and could as well be listed there.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<InlineSyntax> InlineSyntaxes { get; init => field = ChangeSyntax(Require.List(value)); } =
        ValueList<InlineSyntax>.Empty;

    /// <summary>Replacements for how the nodes of a tree are written, kept from the highest priority to the lowest.</summary>
    public IReadOnlyList<NodeProcessor> Processors
    {
        get;
        init => field = Require.List(Require.NotNull(value).OrderByDescending(processor => processor?.Priority));
    } = ValueList<NodeProcessor>.Empty;

    /// <summary>
    /// The tags that <see cref="MarkdownFlavor.TagFilter"/> turns into text, in any letter case. The default is the nine of GFM.
    /// </summary>
    public IReadOnlyList<string> FilteredTags { get; init => field = Require.List(value); } = GfmFilteredTags;

    /// <summary>The user's rules and the flavor's, by character, or null if there are none.</summary>
    internal RuleTable? RuleTable
    {
        get
        {
            // "with" copies the field and a binder changes the flavor in place, but both then call an accessor that
            // clears it.
            StrongBox<RuleTable?>? compiled = _compiled.Value;
            if (compiled is null)
            {
                compiled = new(CompileRules());
                _compiled = new(compiled);
            }

            return compiled.Value;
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

    private RuleTable? CompileRules()
    {
        List<SyntaxRule> all = [];
        all.AddRange(InlineSyntaxes);
        all.AddRange(Rules);
        BuiltInRules.AddTo(all, Flavor);
        return all.Count == 0 ? null : new(all);
    }

    /// <summary>Passes on a value that the table of rules is made from, and forgets the table.</summary>
    private T ChangeSyntax<T>(T value)
    {
        _compiled = default;
        return value;
    }
}
