using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markwright.Analyzers;

/// <summary>Recognizes the library's types in a user's code.</summary>
internal static class Library
{
    public static bool IsOurs(this ISymbol? symbol) => symbol?.ContainingAssembly?.Name == "Markwright";

    /// <summary>Whether the type is the library's type of this name, or derives from it.</summary>
    public static bool Is(this ITypeSymbol? type, string name) =>
        type.WithBases().Any(each => each.Name == name && each.IsOurs());

    public static IEnumerable<ITypeSymbol> WithBases(this ITypeSymbol? type)
    {
        for (ITypeSymbol? each = type; each is not null; each = each.BaseType)
        {
            yield return each;
        }
    }

    /// <summary>
    /// The type of a sequence's elements, or the type itself if it is a string, a node or no sequence.
    /// </summary>
    public static ITypeSymbol? ElementOrSelf(this ITypeSymbol? type)
    {
        if (type is null || type.SpecialType == SpecialType.System_String || type.Is("Node"))
        {
            return type;
        }

        INamedTypeSymbol? sequence =
            type.AllInterfaces.Append(type).OfType<INamedTypeSymbol>().FirstOrDefault(IsSequence);
        return sequence?.TypeArguments[0] ?? type;

        static bool IsSequence(INamedTypeSymbol candidate) =>
            candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
    }

    /// <summary>The expressions in the holes of an interpolated string. Any other syntax has none.</summary>
    public static IEnumerable<ExpressionSyntax> HolesOf(SyntaxNode syntax) =>
        (syntax as InterpolatedStringExpressionSyntax)?.Contents.OfType<InterpolationSyntax>()
            .Select(hole => hole.Expression) ?? [];

    /// <summary>The type of an expression near an operation, before any conversion.</summary>
    public static ITypeSymbol? TypeOf(this IOperation near, SyntaxNode expression) =>
        near.SemanticModel!.GetTypeInfo(expression).Type;

    /// <summary>
    /// What the caller wrote for the parameters of these names, with each of a <c>params</c> array by itself.
    /// </summary>
    public static IEnumerable<SyntaxNode> ArgumentsFor(this IObjectCreationOperation creation, params string[] names) =>
        creation.Arguments.Where(argument => names.Contains(argument.Parameter?.Name)).SelectMany(WrittenFor);

    /// <summary>A warning that is on by default.</summary>
    public static DiagnosticDescriptor Warning(string id, string title, string message) =>
        new(id, title, message, "Usage", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static IEnumerable<SyntaxNode> WrittenFor(IArgumentOperation argument) => argument switch
    {
        { ArgumentKind: ArgumentKind.Explicit } => [argument.Value.Syntax],
        { Value: IArrayCreationOperation { Initializer: { } loose } } => loose.ElementValues.Select(one => one.Syntax),
        _ => [],
    };
}
