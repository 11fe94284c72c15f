namespace Markwright.Highlighting.Tests;

public class TokenizerTests
{
    [Fact]
    public void A_long_line_that_overruns_holds_up_neither_its_caller_nor_the_next()
    {
        TaskCompletionSource stuck = new();
        TaskCompletionSource released = new();

        // The caller's time is up when the line is stuck, however long it takes to get there.
        Tokenizer tokenizer =
            new("source.json", BuiltIn.LoadGrammar) { Wait = (work, _) => Task.WaitAny(work, stuck.Task) };
        Tokenizer.Place? first = tokenizer.Tokenize($"[{new string('1', 500)}]", default, Highlighted.Patient, Block);

        // Any limit runs out, since the first line is not released before.
        Tokenizer.Place? second = tokenizer.Tokenize("1", default, new() { TimeLimit = TimeSpan.FromTicks(1) }, Ignore);
        released.SetResult();

        Assert.True(stuck.Task.IsCompleted);
        Assert.Null(first);
        Assert.Null(second);
        Assert.NotNull(tokenizer.Tokenize("1", default, Highlighted.Patient, Ignore));

        void Block(int start, int length, List<string> scopes)
        {
            stuck.TrySetResult();
            released.Task.Wait();
        }

        static void Ignore(int start, int length, List<string> scopes)
        {
        }
    }

    [Fact]
    public void An_invalid_pattern_throws_the_same_for_a_long_line()
    {
        HighlightGrammar grammar = HighlightGrammar.FromJson("""{ "scopeName": "a", "patterns": [{ "match": "(" }] }""", "a");
        TextMateHighlighter highlighter = new(new() { Grammars = [grammar], TimeLimit = TimeSpan.MaxValue });

        Assert.Throws<ArgumentException>(() => highlighter.Highlight("a\n", "a"));
        Assert.Throws<ArgumentException>(() => highlighter.Highlight(new string('a', 500) + "\n", "a"));
    }
}
