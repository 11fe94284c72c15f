using Chat;

await using WebApplication server = ChatServer.Create(CannedAnswer.TypeAsync);
await server.StartAsync();
Console.WriteLine($"Open {server.Urls.Single()}, and press Ctrl+C to stop.");
await server.WaitForShutdownAsync();
