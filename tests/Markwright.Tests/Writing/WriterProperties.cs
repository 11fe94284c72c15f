using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class WriterProperties
{
    private static readonly Gen<(Document Tree, MarkdownOptions Options)> Cases = Gen.OneOf(
    [
        .. Styles.Flavors.Select(flavor => Gen.Select(new Trees(flavor).Document, Styles.Writer, (tree, style) => (tree, new MarkdownOptions { Flavor = flavor, Writer = style }))),
    ]);

    private static readonly Gen<(string Text, MarkdownOptions Options)> Texts =
        Gen.Select(Seeded.Pick([.. Soup.Texts(50_000)]), Seeded.Pick(Styles.Flavors), Styles.Writer, (text, flavor, style) => (text, new MarkdownOptions { Flavor = flavor, Writer = style }));

    [Fact]
    public void WhatIsWrittenMeansItsTree() => Seeded.Check(Cases, 3000, one =>
    {
        MarkdownOptions options = one.Options with { Writer = one.Options.Writer with { ExactWhitespace = true } };
        return Difference(one.Tree, one.Tree.ToMarkdown(options), options, MeaningFor(options));
    });

    [Fact]
    public void TidyingChangesOnlyWhitespace() => Seeded.Check(Cases, 3000, one => Difference(one.Tree, one.Tree.ToMarkdown(one.Options), one.Options, Meaning.Tidied));

    [Fact]
    public void WhatIsStreamedMeansItsEvents() => Seeded.Check(Cases, 2000, one =>
    {
        MarkdownOptions options = one.Options with { Writer = one.Options.Writer with { ExactWhitespace = true } };
        return Difference(one.Tree, one.Tree.ToEvents().ToMarkdown(options), options, MeaningFor(options));
    });

    [Fact]
    public void FormattingWhatWasWrittenKeepsItsMeaningAndIsStable() =>
        Seeded.Check(Cases, 2000, one => FormatFault(one.Tree.ToMarkdown(new() { Flavor = one.Options.Flavor }), one.Options));

    [Fact]
    public void FormattingAnyTextKeepsItsMeaningAndIsStable() => Seeded.Check(Texts, 5000, one => FormatFault(one.Text, one.Options));

    [Fact]
    public void TheEventsOfAnyTextAreWrittenWithItsMeaning() => Seeded.Check(Texts, 5000, one =>
    {
        MarkdownOptions options = new() { Flavor = one.Options.Flavor, Writer = new() { ExactWhitespace = true } };
        return Difference(Markdown.Parse(one.Text, options), Markdown.Read(one.Text, options).ToMarkdown(options), options, Meaning.Of, one.Text);
    });

    [Fact]
    public void TheExamplesOfTheSpecificationsKeepTheirMeaningUnderFormat() =>
        Seeded.Check(SpecExamples.All(), example => FormatFault(example.Markdown, new() { Flavor = example.Flavor }));

    [Fact]
    public void TheCorpusKeepsItsMeaningWhenItIsWrapped() =>
        Seeded.Check(Repository.Corpus(), file => FormatFault(file.Markdown, new() { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 40 } }) is null ? null : file.Name);

    private static Func<Node, string> MeaningFor(MarkdownOptions options) => options.Writer.Wrap == Wrapping.Keep ? Meaning.Of : Meaning.Unwrapped;

    private static string? FormatFault(string text, MarkdownOptions options)
    {
        string once = Markdown.Format(text, options);
        string twice = Markdown.Format(once, options);
        return Difference(Markdown.Parse(text, options), once, options, MeaningFor(options), text)
            ?? (once == twice ? null : $"{Styles.Describe(options)}\nfrom  {Seeded.Quote(text)}\nonce  {Seeded.Quote(once)}\ntwice {Seeded.Quote(twice)}");
    }

    private static string? Difference(Document tree, string written, MarkdownOptions options, Func<Node, string> meaning, string? source = null)
    {
        Document read = Markdown.Parse(written, options);
        return meaning(tree) == meaning(read) ? null
            : $"{Styles.Describe(options)}{(source is null ? "" : $"\nfrom  {Seeded.Quote(source)}")}\nwrote {Seeded.Quote(written)}\nmeant {Seeded.Quote(Meaning.Of(tree))}\nreads {Seeded.Quote(Meaning.Of(read))}";
    }
}
