using System.Text.RegularExpressions;

namespace Markwright.Tests.Generators;

/// <summary>What the writer adds for an engine's templates, which the engine takes away and our parser does not.</summary>
internal static partial class Shields
{
    /// <summary>A meaning without any of it. A word that only looks like a shield goes too, on both sides alike.</summary>
    public static string Remove(string meaning, MarkdownOptions options)
    {
        if (options.Flavor.Engine is null)
        {
            return meaning;
        }

        string removed = Any().Replace(meaning, "").Replace("%7B", "{", StringComparison.Ordinal);
        return removed == meaning ? meaning : Remove(removed, options);
    }

    [GeneratedRegex(@"\{% ?(end)?raw ?%\}|<span ?v-pre>|</span>|(?<=\{\{[<%‹])/\*|\*/(?=[>%]\}\})")]
    private static partial Regex Any();
}
