using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class WriterProperties
{
    /// <summary>Half of the samples are in the flavors that most people use, and half in any other syntax.</summary>
    private static readonly MarkdownOptions[][] SyntaxGroups =
        [[.. Styles.Flavors.Select(flavor => new MarkdownOptions { Flavor = flavor })], Syntaxes.All];

    private static readonly Gen<(Document Tree, MarkdownOptions Options)> Cases = InAnySyntax(syntax =>
        new Trees(syntax).Document);

    private static readonly string[] Soups = [.. Soup.Texts(50_000)];

    private static readonly Gen<(string Text, MarkdownOptions Options)> Texts = InAnySyntax(TextIn);

    [Fact]
    public void What_is_written_means_its_tree() => Seeded.Check(Cases, 3000, one =>
    {
        MarkdownOptions options = Exact(one.Options);
        return Difference(one.Tree, one.Tree.ToMarkdown(options), options, MeaningFor(options));
    });

    [Fact]
    public void Tidying_changes_only_whitespace() =>
        Seeded.Check(Cases, 3000, one => Difference(one.Tree, one.Tree.ToMarkdown(one.Options), one.Options, Meaning.Tidied));

    [Fact]
    public void What_is_streamed_means_its_events() => Seeded.Check(Cases, 2000, one =>
    {
        MarkdownOptions options = Exact(one.Options);
        return Difference(one.Tree, one.Tree.ToEvents().ToMarkdown(options), options, MeaningFor(options));
    });

    [Fact]
    public void Formatting_what_was_written_keeps_its_meaning_and_is_stable() =>
        Seeded.Check(Cases, 2000, one => FormatFault(one.Tree.ToMarkdown(one.Options with { Writer = new() }), one.Options));

    [Fact]
    public void Formatting_any_text_keeps_its_meaning_and_is_stable() =>
        Seeded.Check(Texts, 5000, one => FormatFault(one.Text, one.Options));

    [Fact]
    public void The_events_of_any_text_are_written_with_its_meaning() => Seeded.Check(Texts, 5000, one =>
    {
        MarkdownOptions options = one.Options with { Writer = new() { ExactWhitespace = true } };
        string written = Markdown.Read(one.Text, options).ToMarkdown(options);
        return Difference(Markdown.Parse(one.Text, options), written, options, Meaning.Of, one.Text);
    });

    [Fact]
    public void Where_tags_are_text_a_tree_is_written_with_its_meaning_or_refused() =>
        Seeded.Check(In([Syntaxes.WithLiteralTags], syntax => new Trees(syntax).Document), 3000, one =>
        {
            List<MarkdownProblem> problems = [];
            MarkdownOptions options = Exact(one.Item2);
            string written = one.Item1.ToMarkdown(options with
            {
                Writer = options.Writer with { Lenient = true, OnWarning = problems.Add },
            });
            bool isRefused = problems.Exists(problem => problem.Code == ErrorCodes.NeedsHtml);
            return isRefused ? null : Difference(one.Item1, written, options, MeaningFor(options));
        });

    [Fact]
    public void Where_tags_are_text_formatting_keeps_the_meaning_and_is_stable() =>
        Seeded.Check(In([Syntaxes.WithLiteralTags], TagsIn), 3000, one => FormatFault(one.Item1, one.Item2));

    [Fact]
    public void The_examples_of_the_specifications_keep_their_meaning_under_format() =>
        Seeded.Check(SpecExamples.All(), example => FormatFault(example.Markdown, new() { Flavor = example.Flavor }));

    [Theory]
    [InlineData(Wrapping.Column)]
    [InlineData(Wrapping.Sentence)]
    public void The_corpus_keeps_its_meaning_when_it_is_wrapped(Wrapping wrap)
    {
        MarkdownOptions options = new() { Writer = new() { Wrap = wrap, WrapColumn = 40 } };
        Seeded.Check(Repository.Corpus(), file => FormatFault(file.Markdown, options) is null ? null : file.Name);
    }

    private static Gen<(T, MarkdownOptions)> InAnySyntax<T>(Func<MarkdownOptions, Gen<T>> make) => In(SyntaxGroups, make);

    private static Gen<(T, MarkdownOptions)> In<T>(MarkdownOptions[][] groups, Func<MarkdownOptions, Gen<T>> make)
    {
        Gen<(T, MarkdownOptions)> InAnyStyle(MarkdownOptions syntax) =>
            Gen.Select(make(syntax), Styles.Writer, (sample, style) => (sample, syntax with { Writer = style }));

        return Gen.OneOf([.. groups.Select(group => Gen.OneOf([.. group.Select(InAnyStyle)]))]);
    }

    /// <summary>Soup, with pieces of the syntax that the options add stirred in.</summary>
    private static Gen<string> TextIn(MarkdownOptions syntax) =>
        from soup in Seeded.Pick(Soups)
        from additions in Gen.Select(Seeded.Pick(["", .. Fragments.WordsOf(syntax)]), Gen.Int[0, 999]).Array[0, 4]
        select additions.Aggregate(soup, (text, addition) => Stir(text, addition.Item1, addition.Item2));

    private static Gen<string> TagsIn(MarkdownOptions syntax) => Gen.Select(
        TextIn(syntax),
        Seeded.Pick("<br>", "<br />", "<br\n/>", "<!-- -->", "<!--\n-->", "<div>", "<T>", "`a|b`", "$ a $"),
        Gen.Int[0, 999],
        Stir);

    private static string Stir(string text, string word, int place)
    {
        int index = place % text.Length;
        return char.IsLowSurrogate(text[index]) ? text : text.Insert(index, word);
    }

    private static MarkdownOptions Exact(MarkdownOptions options) =>
        options with { Writer = options.Writer with { ExactWhitespace = true } };

    private static Func<Node, string> MeaningFor(MarkdownOptions options) =>
        options.Writer.Wrap == Wrapping.Keep ? Meaning.Of : Meaning.Unwrapped;

    private static string? FormatFault(string text, MarkdownOptions options)
    {
        string once = Markdown.Format(text, options);
        string twice = Markdown.Format(once, options);
        string? instability = once == twice ? null : Describe(options, ("from", text), ("once", once), ("twice", twice));
        return Difference(Markdown.Parse(text, options), once, options, MeaningFor(options), text) ?? instability;
    }

    private static string? Difference(Document tree, string written, MarkdownOptions options, Func<Node, string> meaning, string from = "")
    {
        string meant = Shields.Remove(meaning(tree), options);
        string read = Shields.Remove(meaning(Markdown.Parse(written, options)), options);
        int nearDifference = Math.Max(0, meant.AsSpan().CommonPrefixLength(read) - 40);
        return meant == read
            ? null
            : Describe(options, ("from", from), ("wrote", written), ("meant", meant[nearDifference..]), ("reads", read[nearDifference..]));
    }

    private static string Describe(MarkdownOptions options, params (string Name, string Text)[] facts) =>
        string.Join('\n', facts.Select(fact => $"{fact.Name,-5} {Seeded.Quote(fact.Text)}").Prepend(Styles.Describe(options)));
}
