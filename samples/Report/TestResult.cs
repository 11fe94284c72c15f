namespace Report;

/// <summary>One test of a build. It passed if it has no failure.</summary>
public sealed record TestResult(string Name, double Seconds, string? Failure = null, string? Output = null);
