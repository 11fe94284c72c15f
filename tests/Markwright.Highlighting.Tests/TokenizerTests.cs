namespace Markwright.Highlighting.Tests;

public class TokenizerTests
{
    [Fact]
    public void A_long_line_that_overruns_holds_up_neither_its_caller_nor_the_next()
    {
        TaskCompletionSource stuck = new();
        TaskCompletionSource released = new();
        Tokenizer tokenizer = new("source.json", BuiltIn.LoadGrammar);
        string line = $"[{new string('1', 500)}]";
        Assert.True(tokenizer.TryTokenize(line, Highlighted.Patient, (_, _, _) => { }));

        // The limit leaves a busy machine time to get as far as the first token.
        bool first = tokenizer.TryTokenize(line, new() { TimeLimit = TimeSpan.FromSeconds(2) }, Block);
        bool second = tokenizer.TryTokenize("1", new() { TimeLimit = TimeSpan.FromMilliseconds(10) }, (_, _, _) => { });
        released.SetResult();

        Assert.True(stuck.Task.IsCompleted);
        Assert.False(first);
        Assert.False(second);
        Assert.True(tokenizer.TryTokenize("1", Highlighted.Patient, (_, _, _) => { }));

        void Block(int start, int length, List<string> scopes)
        {
            stuck.TrySetResult();
            released.Task.Wait(TimeSpan.FromMinutes(1));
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
