using System.Text;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Composing;

/// <summary>
/// A placeholder is a word, and in three places a word is not what the author meant: in a task's box, as the kind of an
/// admonition, and as the amount of a price. This changes the template's Markdown so that the parser reads those right.
/// </summary>
internal sealed class TemplateRespeller
{
    private readonly string _markdown;
    private readonly TemplateText _text;
    private readonly MarkdownOptions _options;
    private readonly StringBuilder _respelled = new();

    /// <summary>How much of the Markdown has been copied or replaced.</summary>
    private int _copied;

    private TemplateRespeller(string markdown, TemplateText text, MarkdownOptions options)
    {
        _markdown = markdown;
        _text = text;
        _options = options;
    }

    public static string Respell(string markdown, TemplateText text, MarkdownOptions options)
    {
        bool mayHaveMarker = TemplateText.HasHoleAfter(markdown, " [") || TemplateText.HasHoleAfter(markdown, "[!");
        bool mayHavePrices = markdown.AsSpan().Count('$') > 1;
        return mayHaveMarker || mayHavePrices ? new TemplateRespeller(markdown, text, options).Run() : markdown;
    }

    /// <summary>
    /// TeX has no use for a bare percent sign, which starts a comment. It has no words either, outside of a command.
    /// </summary>
    private static bool IsProse(string text)
    {
        bool hasPercent = text.Replace("\\%", "", StringComparison.Ordinal).Contains('%');
        bool hasCommand = text.AsSpan().ContainsAny("\\^_={");
        IEnumerable<string> betweenSpaces = text.Split(' ', '\n').Skip(1).SkipLast(1);
        bool hasAsciiWord = betweenSpaces.Any(word => word.Count(char.IsAsciiLetter) > 1);

        // "或者" is a word without spaces around it.
        bool hasOtherWord =
            text.Zip(text.Skip(1), (one, next) => !char.IsAscii(one) && !char.IsAscii(next)).Contains(true);
        return hasPercent || ((hasAsciiWord || hasOtherWord) && !hasCommand);
    }

    private string Run()
    {
        for (TreeCursor cursor = new(DocumentParser.Parse(_markdown, _options)); cursor.MoveNext();)
        {
            switch (cursor.Current)
            {
                case ListItem { IsChecked: null, Blocks: [Paragraph first, ..] } when _options.Flavor.TaskLists:
                    FillTaskBox(first.SourceStart);
                    break;
                case BlockQuote or Admonition when _options.Flavor.Admonitions:
                    FillKind(cursor.Current.SourceStart, isNested: cursor.Parent is not Document);
                    break;
                case InlineMath { IsDisplay: false } math when IsPairOfPrices(math):
                    Replace(math.SourceStart, math.SourceStart, "\\");
                    Replace(math.SourceEnd - 1, math.SourceEnd - 1, "\\");
                    break;
            }
        }

        Replace(_markdown.Length, _markdown.Length, "");
        return _respelled.ToString();
    }

    /// <summary>Any other value leaves the brackets text, as in <c>- [{level}] message</c>.</summary>
    private void FillTaskBox(int start)
    {
        Hole? hole = BracketedHole(start, "[", out int end);
        if (hole?.TaskState is bool isDone && Characters.At(_markdown, end + 1) is ' ' or '\t')
        {
            Replace(start + "[".Length, end, isDone ? "x" : " ");
            hole.IsFilled = true;
        }
    }

    private void FillKind(int quoteStart, bool isNested)
    {
        int start = Characters.SkipSpaces(_markdown, quoteStart + ">".Length);
        if (BracketedHole(start, "[!", out int end) is not { } hole)
        {
            return;
        }

        // In "> [!{text}](url)" the brackets are a link's.
        ReadOnlySpan<char> rest = _markdown.AsSpan((end + 1)..Characters.LineEnd(_markdown, end)).TrimEnd(" \t");
        if (rest is ['(' or '[', ..])
        {
            return;
        }

        string kind = hole.AsText("the kind of an admonition");
        bool isName = kind is not "" && kind.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');
        if (!isName || _options.Callbacks.ReadAdmonition(kind, rest, isNested) is null)
        {
            throw hole.Refuse(
                "holds no kind of admonition that is read there "
                + "(GitHub has five, in top-level quotes, without titles)");
        }

        Replace(start + "[!".Length, end, kind);
        hole.IsFilled = true;
    }

    /// <summary>
    /// The hole that is all there is between an opening and <c>]</c>, which is at <paramref name="end"/>.
    /// </summary>
    private Hole? BracketedHole(int start, string opening, out int end)
    {
        Hole? hole = _text.HoleAt(_markdown, start + opening.Length, out end);
        bool isBracketed = _markdown.AsSpan(start).StartsWith(opening) && Characters.At(_markdown, end) == ']';
        return isBracketed ? hole : null;
    }

    /// <summary>Math with a hole beside a dollar sign and prose between the two, as in <c>${5} or {7}$</c>.</summary>
    private bool IsPairOfPrices(InlineMath math)
    {
        bool isBetweenDollars = math.Raw is ['$', not '`', .., '$'];
        string[] literals = [.. _text.Split(math.Value).Select(part => part.Literal)];
        bool hasAmount = literals is ["", _, ..] or [.., _, ""];
        return isBetweenDollars && hasAmount && IsProse(string.Join("0", literals));
    }

    private void Replace(int start, int end, string replacement)
    {
        _respelled.Append(_markdown, _copied, start - _copied).Append(replacement);
        _copied = end;
    }
}
