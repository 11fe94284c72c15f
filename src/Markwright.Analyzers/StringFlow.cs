using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markwright.Analyzers;

/// <summary>Where a string ends up. Of several fates, the last in this order counts.</summary>
internal enum StringFate
{
    /// <summary>In an exception, a log or the console, where a record is what a programmer wants to see.</summary>
    Diagnostic,

    /// <summary>It leaves the member, or goes to a method that is not known.</summary>
    Unknown,

    /// <summary>In a call to the library.</summary>
    Content,
}

/// <summary>Follows a string outwards through expressions, lambdas and local variables, within one member.</summary>
internal sealed class StringFlow
{
    private static readonly string[] DiagnosticTypes = ["Console", "Debug", "Trace", "Assert", "Logger", "TestOutput"];

    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);
    private readonly Queue<IOperation> _pending = new();

    public static StringFate FateOf(IOperation text, ISymbol member)
    {
        StringFlow flow = new();
        StringFate fate = StringFate.Diagnostic;
        flow._pending.Enqueue(text);
        while (flow._pending.Count > 0)
        {
            StringFate next = flow.Follow(flow._pending.Dequeue());
            fate = next > fate ? next : fate;
        }

        bool describesItself = fate == StringFate.Unknown && member.Name is nameof(ToString) or "PrintMembers";
        return describesItself ? StringFate.Diagnostic : fate;
    }

    private static IEnumerable<IOperation> AncestorsOf(IOperation operation)
    {
        for (IOperation? parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    private static bool IsDiagnostic(IOperation operation) => operation switch
    {
        IObjectCreationOperation => operation.Type.WithBases().Any(type => type.Name == nameof(Exception)),
        IInvocationOperation { Instance: IPropertyReferenceOperation { Property.ContainingType.Name: "Console" } } =>
            true,
        IInvocationOperation call => DiagnosticTypes.Any(call.TargetMethod.ContainingType.Name.Contains),
        _ => operation is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean },
    };

    private static bool IsContent(IOperation operation) =>
        operation is IInvocationOperation call
            ? call.TargetMethod.IsOurs()
            : operation.Type.Is("Node") || operation.Type.IsOurs();

    /// <summary>The variable that an operation stores into, as <c>lines.Add(text)</c> does too.</summary>
    private static ILocalSymbol? VariableOf(IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IAssignmentOperation { Target: ILocalReferenceOperation target } => target.Local,
        IInvocationOperation { Instance: ILocalReferenceOperation receiver, Parent: IExpressionStatementOperation } =>
            receiver.Local,
        _ => null,
    };

    private StringFate Follow(IOperation text)
    {
        foreach (IOperation outer in AncestorsOf(text).Prepend(text))
        {
            if (IsDiagnostic(outer))
            {
                return StringFate.Diagnostic;
            }

            if (IsContent(outer))
            {
                return StringFate.Content;
            }

            if (VariableOf(outer) is { } variable)
            {
                return FollowUses(variable, outer);
            }

            if (outer is IReturnOperation or IExpressionStatementOperation)
            {
                return FollowResult(outer);
            }
        }

        return StringFate.Unknown;
    }

    /// <summary>What a lambda returns goes where the lambda does.</summary>
    private StringFate FollowResult(IOperation statement)
    {
        IOperation? function = AncestorsOf(statement)
            .FirstOrDefault(outer => outer is IAnonymousFunctionOperation or ILocalFunctionOperation);
        if (statement is not IReturnOperation || function is not IAnonymousFunctionOperation)
        {
            return StringFate.Unknown;
        }

        _pending.Enqueue(function);
        return StringFate.Diagnostic;
    }

    private StringFate FollowUses(ILocalSymbol variable, IOperation store)
    {
        bool isNew = _followed.Add(variable);
        if (!isNew)
        {
            return StringFate.Diagnostic;
        }

        int waiting = _pending.Count;
        IOperation body = AncestorsOf(store).Last();
        foreach (ILocalReferenceOperation use in body.Descendants().OfType<ILocalReferenceOperation>())
        {
            if (SymbolEqualityComparer.Default.Equals(use.Local, variable))
            {
                _pending.Enqueue(use);
            }
        }

        return _pending.Count > waiting ? StringFate.Diagnostic : StringFate.Unknown;
    }
}
