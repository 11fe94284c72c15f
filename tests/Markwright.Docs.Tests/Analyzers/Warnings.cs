using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Markwright.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Markwright.Docs.Tests.Analyzers;

/// <summary>Runs all of the package's analyzers, as a user's build would.</summary>
internal static class Warnings
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(MisfitAnalyzer).Assembly.GetExportedTypes()
            .Select(Activator.CreateInstance)
            .Cast<DiagnosticAnalyzer>(),
    ];

    /// <summary>
    /// The warnings in order. Code that does not compile fails the calling test, since nothing is found in it.
    /// </summary>
    /// <param name="compilation">The user's project.</param>
    /// <param name="targets">What the package's targets tell of its target frameworks.</param>
    public static async Task<Diagnostic[]> In(Compilation compilation, string? targets = null)
    {
        AnalyzerOptions options = new([], new BuildProperties(targets));
        ImmutableArray<Diagnostic> all = await compilation.WithAnalyzers(Analyzers, options).GetAllDiagnosticsAsync();
        Assert.Empty(all.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.ToString()));
        IEnumerable<Diagnostic> ours = all.Where(found => !found.Id.StartsWith("CS", StringComparison.Ordinal));
        return [.. ours.OrderBy(found => found.Location.SourceSpan.Start)];
    }

    /// <summary>A program against today's libraries, with the implicit usings of a console or web project.</summary>
    public static CSharpCompilation Program(
        IEnumerable<string> files, LanguageVersion version = default, params string[] moreUsings)
    {
        string[] usings =
            ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];
        string header = string.Concat(usings.Concat(moreUsings).Select(name => $"global using {name};"));
        return CSharpCompilation.Create(
            "Example",
            files.Append(header).Select(code => CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(version))),
            Programs.Today,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
    }

    private sealed class BuildProperties(string? targets) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Targets(targets);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Targets(string? targets) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_property.MarkwrightTargetFrameworks" ? targets : null;
            return value is not null;
        }
    }
}
