using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Markwright.Analyzers;

/// <summary>Finds nodes that C# prints as records, because they are put into a plain string.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PrintedNodeAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Printed = Library.Warning(
        "MW0001",
        "A node in a string is printed as a record",
        "'{0}' goes into a plain string, where a node is printed as a record. Pass the parts as separate arguments, "
            + "or give the interpolated string straight to a node, as in new Paragraph($\"…\"), "
            + "or to Markdown.InlineTemplate.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Printed);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            Analyze,
            OperationKind.InterpolatedString,
            OperationKind.Binary,
            OperationKind.CompoundAssignment,
            OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        IOperation operation = context.Operation;
        foreach (SyntaxNode part in PrintedPartsOf(operation))
        {
            ITypeSymbol? type = operation.TypeOf(part).ElementOrSelf();
            if (!type.Is("Node") || HasOwnToString(type))
            {
                continue;
            }

            // Code that takes any node and prints it is mostly describing it. Code that prints a Link wanted a link.
            StringFate fate = StringFlow.FateOf(operation, context.ContainingSymbol);
            if (fate == StringFate.Content || (fate == StringFate.Unknown && !type!.IsAbstract))
            {
                context.ReportDiagnostic(Diagnostic.Create(Printed, part.GetLocation(), part.ToString()));
            }
        }
    }

    private static IEnumerable<SyntaxNode> PrintedPartsOf(IOperation operation) => operation switch
    {
        IInterpolatedStringOperation when !KeepsItsHoles(operation) => Library.HolesOf(operation.Syntax),
        { Type.SpecialType: not SpecialType.System_String } => [],
        IBinaryOperation sum => [sum.LeftOperand.Syntax, sum.RightOperand.Syntax],
        ICompoundAssignmentOperation sum => [sum.Value.Syntax],
        IInvocationOperation { Syntax: InvocationExpressionSyntax call } joining
            when JoinsStrings(joining.TargetMethod) =>
            call.ArgumentList.Arguments.Select(argument => argument.Expression),
        _ => [],
    };

    private static bool JoinsStrings(IMethodSymbol method) =>
        method is { ContainingType.SpecialType: SpecialType.System_String, Name: "Join" or "Concat" or "Format" };

    /// <summary>Whether an interpolated string goes to one of the library's handlers, or becomes a template.</summary>
    private static bool KeepsItsHoles(IOperation interpolated)
    {
        IOperation? taker = interpolated.Parent;
        while (taker is IInterpolatedStringAdditionOperation)
        {
            taker = taker.Parent;
        }

        return taker switch
        {
            IInterpolatedStringHandlerCreationOperation => taker.Type.IsOurs(),
            IConversionOperation => taker.Type?.Name is nameof(FormattableString) or nameof(IFormattable),
            _ => false,
        };
    }

    private static bool HasOwnToString(ITypeSymbol? type) => type.WithBases()
        .TakeWhile(each => !each.IsOurs())
        .SelectMany(each => each.GetMembers(nameof(ToString)))
        .Any(method => !method.IsImplicitlyDeclared && !method.GetAttributes().Any(IsCompilersMark));

    private static bool IsCompilersMark(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "CompilerGeneratedAttribute";
}
