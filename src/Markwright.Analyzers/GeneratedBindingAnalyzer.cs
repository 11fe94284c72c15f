using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Markwright.Analyzers;

/// <summary>
/// Finds options that are left to the configuration binder's source generator. It skips every <c>init</c> accessor
/// without a word, and the options have no other.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GeneratedBindingAnalyzer : DiagnosticAnalyzer
{
    private const string GeneratedNamespace = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";

    private static readonly DiagnosticDescriptor Unbound = Library.Warning(
        "MW0006",
        "The configuration binder's source generator cannot set options",
        "The configuration binder's source generator cannot set Markwright's options, so their settings are ignored. "
            + "Build the options in code, or set EnableConfigurationBindingGenerator to false "
            + "and, if the program is trimmed, add Markwright as a TrimmerRootAssembly.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Unbound);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.ContainingNamespace.ToDisplayString() != GeneratedNamespace)
        {
            return;
        }

        // The generator writes a method for each class that it reaches, also through a class of the user's.
        bool bindsOptions = type.GetMembers()
            .OfType<IMethodSymbol>()
            .SelectMany(method => method.Parameters)
            .Any(parameter => IsOptions(parameter.Type));
        if (bindsOptions)
        {
            context.ReportDiagnostic(Diagnostic.Create(Unbound, type.Locations[0]));
        }
    }

    /// <summary>The importer's options hold the core's.</summary>
    private static bool IsOptions(ITypeSymbol type) =>
        type.IsRecord && (type.IsOurs() || type.ContainingAssembly?.Name == "Markwright.Highlighting");
}
