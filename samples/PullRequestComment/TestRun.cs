namespace PullRequestComment;

/// <summary>
/// What a build knows about its tests. The branch, the names and the logs come from whoever opened the pull request.
/// </summary>
public sealed record TestRun(string Branch, string Url, IReadOnlyList<TestSuite> Suites);

/// <summary>One suite. It passed if it has no failures.</summary>
public sealed record TestSuite(string Name, int Passed, double Seconds, IReadOnlyList<TestFailure> Failures);

public sealed record TestFailure(string Test, string Message, string? Log = null);
