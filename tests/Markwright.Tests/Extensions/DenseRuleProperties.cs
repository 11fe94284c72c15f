using System.Text.RegularExpressions;
using CsCheck;
using Markwright.Extensions;
using Markwright.Html;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Writing;

namespace Markwright.Tests.Extensions;

/// <summary>
/// Texts that are made of little else than abbreviations, lettered lists, grids and thoughts, in and beside each other.
/// </summary>
public class DenseRuleProperties
{
    private const int Count = 1500;

    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.GitHub with
        {
            Abbreviations = true,
            LetteredLists = true,
            GridTables = true,
            Thinking = true,
        },
        Html = new() { RawHtml = RawHtml.Allow, HeadingIds = true },
    };

    private static readonly Gen<string> Texts = Seeded.Pick(
        "word", "word", "Q", "Q R", " ", " ", "\n", "\n", "\n\n", "\r\n", "\n   ", "\n> ", "\n- ", "*", "_", "`", "# ",
            "```", "[r]", "[^n]",
        "\n[r]: /u\n", "\n[^n]: ", "\n*[Q]: t\n", "\n*[Q R]: u\n", "\na. ", "\nb. ", "\ni. ", "\nII) ", "a. ", "\n1. ",
        "<think>", "\n<think>", "</think>", "\n</think>\n", "\n+------+------+\n| word | ", "\n| - Q  | word |",
            "\n| *[r] | # Q  |",
        "\n| 中*  | [^n] |", "\n+======+======+", "\n+ word +------+", "\n| ```         |")
            .Array[1, 14].Select(string.Concat);

    [Fact]
    public void A_tree_renders_as_its_text_does_and_comes_back_untouched() => Check(text =>
    {
        Document tree = Markdown.Parse(text, Options);
        MarkdownOptions partial = Options with { Partial = true };
        return Differ(Markdown.ToHtml(text, Options), tree.ToHtml())
            ?? Differ(Markdown.ToHtml(text, partial), Markdown.Parse(text, partial).ToHtml())
            ?? Differ(text, tree.Rewrite<Node>(node => node with { }).ToMarkdown());
    });

    [Theory]
    [InlineData(Wrapping.Keep)]
    [InlineData(Wrapping.Column)]
    public void Formatting_keeps_the_meaning_and_is_stable(Wrapping wrap) => Check(text =>
    {
        MarkdownOptions options = Options with { Writer = new() { Wrap = wrap, WrapColumn = 7 } };
        string once = Markdown.Format(text, options);
        return Differ(MeaningOf(text), MeaningOf(once), once) ?? Differ(once, Markdown.Format(once, options));
    });

    [Fact]
    public void Events_are_written_with_their_meaning() => Check(text =>
    {
        string written =
            Markdown.Read(text, Options).ToMarkdown(Options with { Writer = new() { ExactWhitespace = true } });

        // A word may start at an escape, and cannot be escaped itself.
        bool mayGainWord = Regex.IsMatch(written, @"\\\S*Q|[QR]\S*\\");

        // In a grid inside a thought, only HTML can end another thought.
        bool needsHtml =
            Markdown.Parse(text, Options).Descendants<GridTable>().Any(grid => grid.Descendants<Thinking>().Any());
        return mayGainWord || needsHtml ? null : Differ(MeaningOf(text), MeaningOf(written), written);
    });

    [Fact]
    public void An_edit_of_every_word_means_the_edited_tree() => Check(text =>
    {
        Document edited = Markdown.Parse(text, Options)
            .Rewrite<Text>(old => old.Value.Contains("word", StringComparison.Ordinal)
                ? new Text(old.Value.Replace("word", "woord", StringComparison.Ordinal))
                : old);
        string written = edited.ToMarkdown();
        return Differ(Meaning.Unwrapped(edited), MeaningOf(written), written);
    });

    [Fact]
    public void Each_piece_shows_what_the_text_so_far_does() => Check(text =>
    {
        IncrementalDocument document = new(Options);
        for (int start = 0; start < text.Length; start += 3)
        {
            int end = Math.Min(text.Length, start + 3);
            document.Append(text[start..end]);
            string shown = string.Concat(document.Blocks.Select(block => block.Html)) + document.FootnotesHtml;
            if (Differ(Markdown.ToHtml(text[..end], Options with { Partial = true }), shown, text[..end]) is { } fault)
            {
                return fault;
            }
        }

        return null;
    });

    private static void Check(Func<string, string?> fault) =>
        Seeded.Check(Texts, Count, text => fault(text) is { } found ? $"{Seeded.Quote(text)}\n{found}" : null);

    private static string MeaningOf(string text) => Meaning.Unwrapped(Markdown.Parse(text, Options));

    private static string? Differ(string expected, string actual, string by = "") =>
        expected == actual
            ? null
            : $"by       {Seeded.Quote(by)}\nexpected {Seeded.Quote(expected)}\nbut got  {Seeded.Quote(actual)}";
}
