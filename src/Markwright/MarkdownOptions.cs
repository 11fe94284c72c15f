using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>Everything that can be set, for reading, writing and rendering. Immutable, and safe to share between threads.</summary>
public sealed record MarkdownOptions
{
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

    /// <summary>Inline syntax of your own. The parser reads it, and the writer escapes text that would trigger it.</summary>
    public IReadOnlyList<InlineSyntax> InlineSyntaxes { get; init => field = Require.Copy(value); } = [];

    /// <summary>Replacements for how the nodes of a tree are written, kept from the highest priority to the lowest.</summary>
    public IReadOnlyList<NodeProcessor> Processors { get; init => field = [.. Require.Copy(value).OrderByDescending(processor => processor.Priority)]; } = [];

    /// <summary>The tags that <see cref="MarkdownFlavor.TagFilter"/> turns into text, in any letter case. The default is the nine of GFM.</summary>
    public IReadOnlyList<string> FilteredTags { get; init => field = Require.Copy(value); } =
        new[] { "title", "textarea", "style", "xmp", "iframe", "noembed", "noframes", "script", "plaintext" };

    /// <summary>Whether any text is read the same way with both.</summary>
    internal bool ReadsLike(MarkdownOptions other) => Flavor == other.Flavor && Callbacks == other.Callbacks && InlineSyntaxes.SequenceEqual(other.InlineSyntaxes);

    internal bool FiltersTag(ReadOnlySpan<char> name)
    {
        for (int index = 0; Flavor.TagFilter && index < FilteredTags.Count; index++)
        {
            if (name.Equals(FilteredTags[index], StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
