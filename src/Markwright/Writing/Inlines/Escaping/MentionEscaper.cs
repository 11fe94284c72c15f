using System.Buffers;
using System.Text;
using Markwright.Grammar;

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
            else if (!inImage && IsInText(draft, at) && IsActive(draft.Chars, at, inLink: links.Count > 0))
            {
                draft.Roles[at] = Role.BeforeComment;
            }
        }
    }

    /// <summary>For HTML that the writer has made in place of Markdown. Does nothing unless the style asks for it.</summary>
    public static string EscapeHtml(string html, WriterOptions style)
    {
        if (!style.InertMentions)
        {
            return html;
        }

        StringBuilder escaped = new();
        HtmlTokenizer tokens = new(html);
        int copied = 0;
        while (tokens.Read())
        {
            if (tokens.Token != HtmlToken.Text)
            {
                continue;
            }

            html.AsSpan().Overlaps(tokens.Value, out int start);
            escaped.Append(html.AsSpan(copied..start));
            AppendInert(escaped, tokens.Value);
            copied = start + tokens.Value.Length;
        }

        return escaped.Append(html.AsSpan(copied)).ToString();
    }

    private static void AppendInert(StringBuilder escaped, ReadOnlySpan<char> text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            escaped.Append(text[at]);
            bool isCharacterReference = text[at] == '#' && CharAt(text, at - 1) == '&';
            if (!isCharacterReference && IsActive(text, at, inLink: false))
            {
                escaped.Append(HtmlSpelling.Separator);
            }
        }
    }

    private static bool IsInText(Draft draft, int at) => draft.IsText(at) && draft.IsText(at + 1);

    /// <summary>In a link GitHub mentions and links nothing, but it still shows emoji.</summary>
    private static bool IsActive(ReadOnlySpan<char> text, int at, bool inLink) => text[at] switch
    {
        '@' => !inLink && char.IsAsciiLetterOrDigit(CharAt(text, at + 1)),
        '#' => !inLink && char.IsAsciiDigit(CharAt(text, at + 1)),
        '-' => !inLink && char.IsAsciiDigit(CharAt(text, at + 1)) && FollowsIssuePrefix(text, at),
        ':' => StartsEmoji(text, at),
        _ => false,
    };

    private static bool FollowsIssuePrefix(ReadOnlySpan<char> text, int dash) =>
        text[..dash].EndsWith("GH", StringComparison.OrdinalIgnoreCase)
        && !char.IsAsciiLetterOrDigit(CharAt(text, dash - 3));

    private static bool StartsEmoji(ReadOnlySpan<char> text, int colon)
    {
        ReadOnlySpan<char> rest = text[(colon + 1)..];
        int length = rest.IndexOfAnyExcept(EmojiName);
        if (length <= 0 || rest[length] != ':')
        {
            return false;
        }

        bool isTimeOfDay = length == 2
            && char.IsAsciiDigit(CharAt(text, colon - 1))
            && !rest[..length].ContainsAnyExceptInRange('0', '9');
        return !isTimeOfDay;
    }

    private static char CharAt(ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : ' ';
}
