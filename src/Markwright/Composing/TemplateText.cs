using System.Globalization;
using System.Text;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Composing;

/// <summary>
/// A template's literal Markdown, with a placeholder for each hole. The parser sees only this and never a value, so the
/// structure is the same whatever the values are. Values are never searched for placeholders.
/// </summary>
internal sealed class TemplateText
{
    /// <summary>
    /// A placeholder is this, a number and <see cref="Suffix"/>: one word, which every construct takes as it takes any
    /// other.
    /// </summary>
    private static readonly string Prefix = "mw" + Random.Shared.GetString("abcdefghijklmnopqrstuvwxyz", 12);

    private const char Suffix = 'x';

    private readonly List<Hole> _holes = [];

    public TemplateText(FormattableString template)
    {
        SourceText source = new(template.Format);
        string format = template.Format;
        StringBuilder markdown = new();
        for (int index = 0; index < format.Length; index++)
        {
            if (format.AsSpan(index) is ['{', '{', ..] or ['}', '}', ..])
            {
                markdown.Append(format[index]);
                index++;
            }
            else if (format[index] == '{')
            {
                int end = format.IndexOf('}', index);
                if (end < 0)
                {
                    throw new FormatException("A hole of the template is not closed.");
                }

                AddHole(template, source, index..end);
                markdown.Append(CultureInfo.InvariantCulture, $"{Prefix}{_holes.Count - 1}{Suffix}");
                index = end;
            }
            else
            {
                markdown.Append(format[index]);
            }
        }

        Markdown = markdown.ToString();
    }

    public string Markdown { get; }

    public static bool HasHole(string? text) => text is not null && text.Contains(Prefix, StringComparison.Ordinal);

    /// <summary>Whether a hole stands directly after these characters.</summary>
    public static bool HasHoleAfter(string text, string before) =>
        text.Contains(before + Prefix, StringComparison.Ordinal);

    /// <summary>The text as literal stretches, each with the hole that follows it. Only the last has none.</summary>
    public IEnumerable<(string Literal, Hole? Hole)> Split(string text)
    {
        int literalStart = 0;
        for (int start = Find(text, 0); start >= 0; start = Find(text, start + Prefix.Length))
        {
            if (TryReadPlaceholder(text, start, out Hole? hole, out int end))
            {
                yield return (text[literalStart..start], hole);
                literalStart = end;
            }
        }

        yield return (text[literalStart..], null);
    }

    public Hole? FirstHoleIn(string text) => Split(text).First().Hole;

    /// <summary>The hole whose placeholder starts at an offset, or null.</summary>
    public Hole? HoleAt(string text, int start, out int end)
    {
        end = start;
        bool isPlaceholder = start <= text.Length && text.AsSpan(start).StartsWith(Prefix);
        return isPlaceholder && TryReadPlaceholder(text, start, out Hole? hole, out end) ? hole : null;
    }

    /// <summary>The hole that is all of these inlines, or null.</summary>
    public Hole? LoneHole(NodeList<Inline> inlines) =>
        inlines is [Text text] && Split(text.Value).Take(3).ToArray() is [("", { } hole), ("", null)] ? hole : null;

    /// <summary>The text with each placeholder replaced by what <paramref name="spell"/> gives for its hole.</summary>
    public string Fill(string text, Func<Hole, string> spell)
    {
        StringBuilder filled = new();
        foreach ((string literal, Hole? hole) in Split(text))
        {
            filled.Append(literal);
            if (hole is not null)
            {
                filled.Append(spell(hole));
                hole.IsFilled = true;
            }
        }

        return filled.ToString();
    }

    /// <summary>
    /// Throws for the first hole whose placeholder went somewhere that is not filled, so that no value is lost in
    /// silence.
    /// </summary>
    public void CheckAllFilled()
    {
        if (_holes.Find(hole => !hole.IsFilled) is { } hole)
        {
            throw hole.RefusePlace("a label, a name, a cell past the last column or some such place");
        }
    }

    private static int Find(string text, int start) => text.IndexOf(Prefix, start, StringComparison.Ordinal);

    /// <summary>Reads <c>{index,alignment:format}</c>, given without its closing brace.</summary>
    private void AddHole(FormattableString template, SourceText source, Range range)
    {
        string[] aroundColon = source.Text[range][1..].Split([':'], 2);
        string[] aroundComma = aroundColon[0].Split([','], 2);
        int index = int.Parse(aroundComma[0], CultureInfo.InvariantCulture);
        int alignment = aroundComma is [_, string width] ? int.Parse(width, CultureInfo.InvariantCulture) : 0;
        ValueFormat format = new(CultureInfo.InvariantCulture, alignment, aroundColon.ElementAtOrDefault(1));
        _holes.Add(new(source, range.Start.Value, _holes.Count + 1, template.GetArgument(index), format));
    }

    /// <summary>A user's rule may have cut a placeholder short. Its hole is then never filled, and so is reported.</summary>
    private bool TryReadPlaceholder(string text, int start, out Hole? hole, out int end)
    {
        ReadOnlySpan<char> rest = text.AsSpan(start + Prefix.Length);
        int digits = rest.IndexOfAnyExceptInRange('0', '9');
        end = start + Prefix.Length + digits + 1;
        hole = null;
        if (digits > 0 && rest[digits] == Suffix && int.TryParse(rest[..digits], CultureInfo.InvariantCulture, out int index))
        {
            hole = _holes.ElementAtOrDefault(index);
        }

        return hole is not null;
    }
}
