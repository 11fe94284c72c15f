using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Markwright.Analyzers;

/// <summary>Finds the loose arguments that a constructor is sure to refuse, or to lose.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MisfitAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Misfit = Library.Warning(
        "MW0002",
        "An argument can never stand in this parent",
        "A {0} cannot stand in a {1}, so this throws. {2}.");

    private static readonly DiagnosticDescriptor HiddenConstructor = Library.Warning(
        "MW0003",
        "Two integers call the constructor for interpolated strings",
        "Two integers call the constructor that C# uses for interpolated strings, and this {0} comes out empty. "
            + "Pass strings, or one interpolated string.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        ImmutableArray.Create(Misfit, HiddenConstructor);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.ObjectCreation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var creation = (IObjectCreationOperation)context.Operation;
        if (creation is not { IsImplicit: false, Type: INamedTypeSymbol parent } || !parent.IsOurs())
        {
            return;
        }

        if (creation.ArgumentsFor("formattedCount").Any())
        {
            context.ReportDiagnostic(Diagnostic.Create(HiddenConstructor, creation.Syntax.GetLocation(), parent.Name));
        }

        Check(context, creation.ArgumentsFor("content", "more"), parent.Name, ChildTypesOf(parent));
        Check(context, creation.ArgumentsFor("summary"), "summary", ["Inline"]);
    }

    private static void Check(
        OperationAnalysisContext context, IEnumerable<SyntaxNode> arguments, string parent, string[] held)
    {
        foreach (SyntaxNode part in arguments.SelectMany(argument => Library.HolesOf(argument).Prepend(argument)))
        {
            if (context.Operation.TypeOf(part).ElementOrSelf() is { } type && RemedyFor(type, held) is { } remedy)
            {
                context.ReportDiagnostic(Diagnostic.Create(Misfit, part.GetLocation(), type.Name, parent, remedy));
            }
        }
    }

    /// <summary>
    /// What a container holds is in its constructors that take a typed list, so a new one needs no row here.
    /// </summary>
    private static string[] ChildTypesOf(INamedTypeSymbol parent) =>
    [
        .. parent.InstanceConstructors
            .Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public)
            .Select(constructor => constructor.Parameters.LastOrDefault()?.Type)
            .Where(type => type.Is("NodeList"))
            .Select(list => list.ElementOrSelf()!.Name),
    ];

    /// <summary>Null if a value of this type may fit.</summary>
    private static string? RemedyFor(ITypeSymbol type, string[] held) => type switch
    {
        _ when held.Length == 0 => null,
        { Name: "Task" or "ValueTask", ContainingNamespace.Name: "Tasks" } => "Await it",
        { TypeKind: TypeKind.Delegate } => "Call it",
        _ when type.Is("TableBuilder") => "Call its Build method",
        _ when held.Contains("DefinitionListItem") =>
            IsNoDefinition(type) ? "Put it in a DefinitionTerm or a DefinitionDescription" : null,
        _ when type.Is("ListItem") && !held.Contains("ListItem") => "Put it in a BulletList or an OrderedList",
        _ when type.Is("TableRow") && !held.Contains("TableRow") => "Put it in a Table",
        _ when IsBlockWithoutInlines(type) && held.All(name => name == "Inline") =>
            "Put the block beside it, in a Document or a ListItem",
        _ => null,
    };

    /// <summary>A paragraph gives its inlines, and a <c>Block</c> may be one.</summary>
    private static bool IsBlockWithoutInlines(ITypeSymbol type) => type.BaseType.Is("Block") && !type.Is("Paragraph");

    private static bool IsNoDefinition(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String || (type.BaseType.Is("Node") && !type.Is("DefinitionListItem"));
}
