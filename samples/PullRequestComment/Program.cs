using PullRequestComment;

TestFailure failure = new("Split<T>", "Expected *one* row, as in #12", "```\nexit code 1");
TestSuite[] suites = [new("Core | Linux", 120, 3.2, [failure]), new("Docs", 8, 0.5, [])];
TestRun run = new("fix/`quotes`", "https://ci.example/builds/42", suites);
Console.Write(Comment.For(run));
