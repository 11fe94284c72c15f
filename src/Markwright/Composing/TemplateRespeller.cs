using System.Text;
using Markwright.Extensions;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Blocks;

namespace Markwright.Composing;

/// <summary>
/// A placeholder is a word, and in three places a word is not what the author meant: in a task's box, as the kind of an
/// admonition, and as the amount of a price. This changes the template's Markdown so that the parser reads those right.
/// Nothing can put right the columns that it moves in a grid, so there it is refused.
/// </summary>
internal sealed class TemplateRespeller
{
    private readonly string _markdown;
    private readonly TemplateText _text;
    private readonly MarkdownOptions _options;

    /// <summary>They are in the order of the tree, which in a divided block need not be that of the text.</summary>
    private readonly List<(int Start, int End, string Text)> _replacements = [];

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
        bool mayHaveGrid = options.Flavor.GridTables && markdown.Contains('+');
        return mayHaveMarker || mayHavePrices || mayHaveGrid
            ? new TemplateRespeller(markdown, text, options).Run()
            : markdown;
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
                case GridTable:
                case Paragraph paragraph when DividedBlockWriter.WasDeclined(paragraph):
                    RefuseHolesBeforeBorders(cursor.Current);
                    break;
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

        return ApplyReplacements();
    }

    /// <summary>
    /// A border counts only in its column, and a placeholder is not as wide as <c>{name}</c>. The last border of a line
    /// may stand anywhere.
    /// </summary>
    private void RefuseHolesBeforeBorders(Node grid)
    {
        foreach (string line in grid.Raw.ToString().Split('\n', '\r'))
        {
            ReadOnlySpan<char> withoutLastBorder = line.AsSpan().TrimEnd(" \t") is [.. var rest, _] ? rest : [];
            int lastInnerBorder = Math.Max(withoutLastBorder.LastIndexOf('|'), withoutLastBorder.LastIndexOf("+-"));
            if (_text.FirstHoleIn(line[..Math.Max(0, lastInnerBorder)]) is { } hole)
            {
                throw hole.Refuse("would move the borders of a grid, where only the last cell of a line can hold one");
            }
        }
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
            throw hole.Refuse("holds no kind of admonition that is read there "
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

    private void Replace(int start, int end, string text) => _replacements.Add((start, end, text));

    private string ApplyReplacements()
    {
        StringBuilder respelled = new();
        int copied = 0;
        foreach ((int start, int end, string text) in _replacements.OrderBy(replacement => replacement.Start))
        {
            respelled.Append(_markdown, copied, start - copied).Append(text);
            copied = end;
        }

        return respelled.Append(_markdown, copied, _markdown.Length - copied).ToString();
    }
}
