using Markwright.Grammar;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>The text that is being formatted, seen as lines, as the tools that do not parse it see it.</summary>
internal sealed class Page(string text)
{
    /// <summary>What containers put at the start of a line that is not their first.</summary>
    public const string PrefixCharacters = " \t>";

    /// <summary>
    /// For each closer, where the last search for it began and ended, so that <c>{{ {{ {{ …</c> is searched once.
    /// </summary>
    private Dictionary<string, (int From, int Found)>? _searches;

    public string Text { get; } = text;

    public Caution Caution { get; init; } = Caution.Plain;

    public ProseLines Lines { get => field ??= ProseLines.Find(Text, Start); private set; }

    public Dialect Dialect => Caution.Dialect;

    /// <summary>The start of the first line, after any byte-order mark.</summary>
    public int Start => Text.StartsWith('\uFEFF') ? 1 : 0;

    /// <summary>
    /// The start of the first line that an engine reads as Markdown, which is below any front matter.
    /// </summary>
    public int BodyStart { get => Math.Max(field, Start); set; }

    public Pairs Pairs => field ??= new(this);

    /// <summary>A page with the caution that the options give it.</summary>
    /// <param name="text">Its text.</param>
    /// <param name="options">The options.</param>
    /// <param name="lineEnds">What a parser has found of them, which spares a pass over the text.</param>
    public static Page Of(string text, MarkdownOptions options, ReadOnlySpan<int> lineEnds = default)
    {
        Page plain = new(text);
        if (!lineEnds.IsEmpty)
        {
            plain.Lines = new(text, lineEnds, plain.Start);
        }

        return new(text) { Caution = Caution.For(plain, options), Lines = plain.Lines };
    }

    public int LineStart(int offset) => Columns.LineStart(Text, offset);

    public int LineEnd(int offset) => Characters.LineEnd(Text, offset);

    public int NextLineStart(int offset) => Characters.SkipLineEnding(Text, LineEnd(offset));

    /// <summary>The end of the line above the one that starts at an offset, before its line ending.</summary>
    public int EndOfLineAbove(int lineStart) =>
        Math.Max(0, lineStart - (Text.AsSpan(0, lineStart).EndsWith("\r\n") ? 2 : 1));

    public int ColumnOf(int offset) => Columns.At(Text, Characters.SkipSpaces(Text, offset));

    /// <summary>Where the text of a line begins, after any indentation and quote markers.</summary>
    public int SkipPrefix(int offset)
    {
        while (Characters.At(Text, offset) is ' ' or '\t' or '>')
        {
            offset++;
        }

        return offset;
    }

    /// <summary>The line from an offset on.</summary>
    public ReadOnlySpan<char> RestOfLine(int offset) => Text.AsSpan(offset..LineEnd(offset));

    /// <summary>The line from an offset on, without its prefix and the spaces at its end.</summary>
    public ReadOnlySpan<char> TextOfLine(int offset)
    {
        ReadOnlySpan<char> line = RestOfLine(offset).TrimEnd(" \t");
        return line.StartsWith(">>>") && !line.ContainsAnyExcept('>') ? line : line.TrimStart(PrefixCharacters);
    }

    /// <summary>The line whose text starts at an offset, which is not indented.</summary>
    public ProseLine LineFrom(int start) => new(start, LineEnd(start), IsIndented: false);

    public bool IsBlankLine(int lineStart) => EndsLine(SkipPrefix(lineStart));

    /// <summary>Whether the line of an offset is the first of the body, or has a blank line above it.</summary>
    public bool IsBelowBlankLine(int offset)
    {
        int line = LineStart(offset);
        return line <= BodyStart || IsBlankLine(LineStart(EndOfLineAbove(line)));
    }

    /// <summary>The start of the first of the lines around an offset that no blank line parts.</summary>
    public int StartOfRun(int offset)
    {
        int line = LineStart(offset);
        while (!IsBelowBlankLine(line))
        {
            line = LineStart(EndOfLineAbove(line));
        }

        return line;
    }

    /// <summary>The end of the last of them.</summary>
    public int EndOfRun(int offset)
    {
        int end = LineEnd(offset);
        while (!IsBlankLine(NextLineStart(end)))
        {
            end = LineEnd(NextLineStart(end));
        }

        return end;
    }

    public bool EndsLine(int offset) =>
        Characters.IsLineEnding(Characters.At(Text, Characters.SkipSpaces(Text, offset)));

    public bool IsOneLine(int start, int end) => !Text.AsSpan(start..end).ContainsAny('\n', '\r');

    /// <summary>Whether no line lies between the end of one block and the start of the next.</summary>
    public bool Touch(int end, int start) => end >= start || IsOneLine(Math.Min(NextLineStart(end), start), start);

    public bool HasBlankLine(int start, int end)
    {
        for (int line = NextLineStart(start); line < end; line = NextLineStart(line))
        {
            if (IsBlankLine(line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Finds the end of the first closer at or after an offset.</summary>
    public bool TryFindEnd(string closer, int from, out int end)
    {
        _searches ??= [];
        bool isKnown = _searches.TryGetValue(closer, out (int From, int Found) search) && search.From <= from
            && from <= search.Found;
        if (!isKnown)
        {
            int found = Text.IndexOf(closer, from, StringComparison.Ordinal);
            search = (from, found < 0 ? Text.Length : found);
            _searches[closer] = search;
        }

        end = search.Found + closer.Length;
        return search.Found < Text.Length;
    }

    /// <summary>
    /// The end of the last of the lines below an offset that are indented beyond a column, or else of its own line.
    /// </summary>
    public int EndOfIndented(int offset, int column)
    {
        int end = LineEnd(offset);
        for (int line = NextLineStart(offset); line < Text.Length; line = NextLineStart(line))
        {
            int content = SkipPrefix(line);
            if (EndsLine(content))
            {
                continue;
            }

            // A quote that starts to the left of the column is around us, and one at the column is beside us.
            ReadOnlySpan<char> prefix = Text.AsSpan(line..content);
            int quote = prefix.Length > column ? prefix[column..].IndexOf('>') : -1;
            if (Columns.Of(quote < 0 ? prefix : prefix[..(column + quote)], 0) <= column)
            {
                break;
            }

            end = LineEnd(content);
        }

        return end;
    }
}
