using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Markwright.Analyzers;

/// <summary>
/// Finds the nodes of a library that would fail to load on .NET 10. A record's <c>&lt;Clone&gt;$</c> returns its own
/// type only there, so one that was compiled against the .NET Standard build overrides a method that is missing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DerivedRecordAnalyzer : DiagnosticAnalyzer
{
    private const string TargetsKey = "build_property.MarkwrightTargetFrameworks";

    private static readonly DiagnosticDescriptor Unloadable = Library.Warning(
        "MW0005",
        "A library that defines a node must also target .NET 10",
        "'{0}' is compiled against Markwright's .NET Standard build, and fails to load in a program "
            + "that has its .NET 10 build. Add net10.0 to this library's TargetFrameworks.");

    private static readonly Regex NetTenOrLater = new(@"^net[1-9]\d\.", RegexOptions.IgnoreCase);
    private static readonly Regex NetFramework = new(@"^net4\d+$", RegexOptions.IgnoreCase);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Unloadable);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.IsRecord || type.IsOurs() || !type.Is("Node"))
        {
            return;
        }

        IAssemblySymbol library = type.WithBases().First(Library.IsOurs).ContainingAssembly;
        if (IsStandardBuild(library) && MayMeetTheOtherBuild(context))
        {
            context.ReportDiagnostic(Diagnostic.Create(Unloadable, type.Locations[0], type.Name));
        }
    }

    private static bool IsStandardBuild(IAssemblySymbol library) => library.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.Name == "TargetFrameworkAttribute")
        .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value)
        .Any(target => target is string name && name.Contains(".NETStandard"));

    /// <summary>A program brings its own build, and a library for .NET Framework alone stays there.</summary>
    private static bool MayMeetTheOtherBuild(SymbolAnalysisContext context)
    {
        context.Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(TargetsKey, out string? listed);
        string[] targets = (listed ?? "").Split(',');
        bool isLibrary = context.Compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;
        return isLibrary && !targets.Any(NetTenOrLater.IsMatch) && !targets.All(NetFramework.IsMatch);
    }
}
