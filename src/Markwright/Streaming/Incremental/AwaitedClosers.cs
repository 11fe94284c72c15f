using Markwright.Parsing;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Some openers are ordinary Markdown unless a closer follows, however far on. They do not hold their stretch open,
/// since the closer may never come. Instead it is reopened when the closer does.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="rendersInOrder">Whether a block's HTML may depend on all that was rendered before it.</param>
internal sealed class AwaitedClosers(ArrivingText text, bool rendersInOrder)
{
    private readonly TemplatePairs? _templates = text.Options.Flavor.Templates ? new(text) : null;
    private readonly AwaitedFrontMatter _frontMatter = new(text);

    /// <summary>Finds the first opener for which the latest piece may have brought a closer.</summary>
    public bool TryTakeOpener(out int offset)
    {
        offset = _templates?.PairMore() ?? text.Length;
        bool mayCloseFrontMatter = _frontMatter.TryFindCloser();

        // Nothing tells what a user's rule looks for, or what a user's renderer counts. So all of the text is read once
        // more when it is whole.
        bool mayDifferAnywhere =
            text.IsComplete && (rendersInOrder || text.Options.Rules.Any(rule => rule is BlockSyntax));
        if (mayCloseFrontMatter || mayDifferAnywhere)
        {
            offset = 0;
            return true;
        }

        return offset < text.Length;
    }

    /// <summary>Whether a cut at this offset would part an opener from later text that decides its meaning.</summary>
    public bool Enclose(int offset) => _frontMatter.MayHideAll || (_templates is not null && _templates.Enclose(offset));
}
