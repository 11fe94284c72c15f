using System.Buffers;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Makes <c>@name</c>, <c>#123</c>, <c>GH-1</c> and <c>:smile:</c> inert. GitHub finds them in the text nodes of the
/// finished HTML, where backslashes and references are gone. An empty comment cuts the node in two, and unlike a
/// zero-width space it leaves nothing in what a reader copies.
/// </summary>
internal static class MentionEscaper
{
    private static readonly SearchValues<char> EmojiName =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789_+-");

    public static void Escape(Draft draft)
    {
        // One entry for each open bracket, which says whether it lies in an image.
        Stack<bool> links = [];
        for (int at = 0; at < draft.Length; at++)
        {
            bool inImage = links.Count > 0 && links.Peek();
            if (draft.RoleAt(at) == Role.LinkOpen)
            {
                links.Push(inImage || (draft[at - 1] == '!' && draft.RoleAt(at - 1) == Role.Markup));
            }
            else if (draft.RoleAt(at) == Role.LinkClose)
            {
                links.Pop();
            }
            else if (!inImage && IsInText(draft, at) && IsActive(draft, at, inLink: links.Count > 0))
            {
                draft.Roles[at] = Role.BeforeComment;
            }
        }
    }

    private static bool IsInText(Draft draft, int at) => draft.IsText(at) && draft.IsText(at + 1);

    /// <summary>In a link GitHub mentions and links nothing, but it still shows emoji.</summary>
    private static bool IsActive(Draft draft, int at, bool inLink) => draft[at] switch
    {
        '@' => !inLink && char.IsAsciiLetterOrDigit(draft[at + 1]),
        '#' => !inLink && char.IsAsciiDigit(draft[at + 1]),
        '-' => !inLink && char.IsAsciiDigit(draft[at + 1]) && FollowsIssuePrefix(draft, at),
        ':' => StartsEmoji(draft, at),
        _ => false,
    };

    private static bool FollowsIssuePrefix(Draft draft, int dash) =>
        draft.Chars[..dash].EndsWith("GH", StringComparison.OrdinalIgnoreCase)
        && !char.IsAsciiLetterOrDigit(draft[dash - 3]);

    private static bool StartsEmoji(Draft draft, int colon)
    {
        ReadOnlySpan<char> rest = draft.Chars[(colon + 1)..];
        int length = rest.IndexOfAnyExcept(EmojiName);
        if (length <= 0 || rest[length] != ':')
        {
            return false;
        }

        bool isTimeOfDay = length == 2
            && char.IsAsciiDigit(draft[colon - 1])
            && !rest[..length].ContainsAnyExceptInRange('0', '9');
        return !isTimeOfDay;
    }
}
