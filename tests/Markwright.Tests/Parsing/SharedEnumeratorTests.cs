using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class SharedEnumeratorTests
{
    [Fact]
    public void Copies_that_are_disposed_at_once_give_the_parser_back_once()
    {
        const int Rounds = 300;
        EventSequence.Enumerator shared = default;
        using Barrier barrier = new(2, _ => shared = Markdown.Read("a").GetEnumerator());
        bool[] sawOnlyOwnText = [true, true];

        Thread[] threads = [.. Enumerable.Range(0, 2).Select(user => new Thread(() => Work(user)))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal([true, true], sawOnlyOwnText);

        void Work(int user)
        {
            string text = string.Concat(Enumerable.Repeat($"*{user}* ", 200));
            string expected = Markdown.ToHtml(text);
            for (int round = 0; round < Rounds; round++)
            {
                barrier.SignalAndWait();
                EventSequence.Enumerator copy = shared;
                copy.Dispose();
                sawOnlyOwnText[user] &= Markdown.ToHtml(text) == expected;
            }
        }
    }

    [Fact]
    public void A_callback_that_disposes_the_enumerator_takes_no_parser_from_under_it()
    {
        Disposer callbacks = new();
        EventSequence.Enumerator reader = Markdown.Read("[a] *b*", new() { Callbacks = callbacks }).GetEnumerator();
        callbacks.Events = reader;
        List<MarkdownEvent> events = [];
        while (reader.MoveNext())
        {
            events.Add(reader.Current);
        }

        Assert.Equal("<p>[a] <em>b</em></p>\n", events.ToHtml());
        Assert.Equal("<p>other</p>\n", callbacks.Rendered);
    }

    private sealed class Disposer : ParserCallbacks
    {
        public EventSequence.Enumerator Events { get; set; }

        public string? Rendered { get; private set; }

        public override LinkTarget? ResolveReference(ReadOnlySpan<char> label)
        {
            Events.Dispose();
            Rendered = Markdown.ToHtml("other");
            return null;
        }
    }
}
