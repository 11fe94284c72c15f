using System.Net;
using System.Runtime.CompilerServices;
using Markwright.Streaming;

namespace Chat;

/// <summary>Serves a page, and streams an answer into it as server-sent events.</summary>
public static class ChatServer
{
    /// <summary>Creates a server on a free port of the loopback address.</summary>
    /// <param name="answer">Gives the pieces of an answer, as a language model's client does.</param>
    public static WebApplication Create(Func<CancellationToken, IAsyncEnumerable<string>> answer)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port: 0));
        builder.Logging.SetMinimumLevel(LogLevel.Warning);

        WebApplication server = builder.Build();
        server.MapGet("/", () => Results.Stream(typeof(ChatServer).Assembly.GetManifestResourceStream("page.html")!, "text/html"));
        server.MapGet("/colours.css", () => Results.Text(ChatRenderer.Highlighter.Stylesheet, "text/css"));
        server.MapGet("/answer", (CancellationToken aborted) => Results.ServerSentEvents(RepaintsAsync(answer(aborted), aborted)));
        return server;
    }

    private static async IAsyncEnumerable<object> RepaintsAsync(
        IAsyncEnumerable<string> pieces,
        [EnumeratorCancellation] CancellationToken aborted)
    {
        IncrementalDocument document = new(new ChatRenderer());
        await foreach (DocumentUpdate update in document.ReadAsync(pieces, aborted))
        {
            yield return new { update.Patches, update.Removed, update.FootnotesHtml };
        }

        yield return new { Done = true };
    }
}
