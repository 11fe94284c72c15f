using Markwright.Events;
using Markwright.Parsing;

namespace Markwright.Tests.Parsing;

public class EventSequenceTests
{
    [Fact]
    public void A_default_sequence_is_empty() => Assert.Empty(default(EventSequence));

    [Fact]
    public void Kept_events_outlive_the_reading()
    {
        MarkdownEvent[] kept = [.. Markdown.Read("> [a&amp;](b\\_\n> 'c')")];
        Outline.Of("> [d&lt;](e\\*\n> 'f')");
        Assert.Equal(["Start BlockQuote", "Start Paragraph", "Start Link \"b_\"", "Leaf Text \"a\"", "Leaf Text \"&\""], kept[..5].Select(e => e.ToString()));
    }

    [Fact]
    public void Two_readings_can_take_turns()
    {
        EventSequence events = Markdown.Read(string.Concat(Enumerable.Range(0, 500).Select(index => $"- *{index}*\n")));
        Assert.Equal(events.Select(e => e.ToString()).ToArray()[1..], events.Zip(events.Skip(1), (_, next) => next.ToString()));
    }

    [Fact]
    public void A_disposed_enumerator_cannot_disturb_the_next_reading()
    {
        EventSequence.Enumerator stale = Markdown.Read("a").GetEnumerator();
        stale.Dispose();
        using EventSequence.Enumerator fresh = Markdown.Read("# b").GetEnumerator();
        stale.Dispose();
        Assert.False(stale.MoveNext());
        Assert.True(fresh.MoveNext());
        Assert.Equal(1, fresh.Current.Level);
    }

    [Fact]
    public void Threads_read_independently()
    {
        string[] texts = [.. Soup.Texts(2000)];
        Assert.Equal(texts.Select(text => Outline.Of(text)), texts.AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(text => Outline.Of(text)));
    }
}
