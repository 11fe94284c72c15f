using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Markwright.Analyzers;

/// <summary>Finds links and images that are given their text first, as Markdown has it, and then their URL.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwappedLinkAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Swapped = Library.Warning(
        "MW0004",
        "A link's text and URL are swapped",
        "The first argument of {0} is the URL, and '{1}' looks like the text. Swap the two arguments.");

    private static readonly Regex Address = new(@"^(https?://|mailto:)\S*$");
    private static readonly Regex Path = new(@"^((\.{0,2}/|#)\S+|\S+\.(md|html|png|svg|jpg|gif))$");

    /// <summary>A slash, a scheme, a query, a fragment or a file's extension.</summary>
    private static readonly Regex SignOfUrl = new(@"/|:\S|^#|[#?]\S|\.\w+$");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Swapped);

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
        if (!creation.Type.Is("Link") && !creation.Type.Is("Image"))
        {
            return;
        }

        SyntaxNode? first = creation.ArgumentsFor("url").FirstOrDefault();
        SyntaxNode[] content = [.. creation.ArgumentsFor("content", "more", "inlines")];
        if (first is null || content.Length != 1)
        {
            return;
        }

        SemanticModel model = creation.SemanticModel!;
        string url = model.GetConstantValue(first).Value as string ?? "";
        if (LiteralOf(content[0], model) is { } text && AreSwapped(url, text))
        {
            context.ReportDiagnostic(Diagnostic.Create(Swapped, first.GetLocation(), creation.Type!.Name, url));
        }
    }

    private static bool AreSwapped(string url, string text)
    {
        if (url.Length == 0 || SignOfUrl.IsMatch(url))
        {
            return false;
        }

        // "Makefile" may well be the URL of the text "./Makefile", and "docs" that of "/help".
        bool readsAsWords = url.Contains(' ') || (char.IsUpper(url[0]) && !text.Contains(url));
        return Address.IsMatch(text) || (readsAsWords && Path.IsMatch(text));
    }

    /// <summary>The text of a constant, with a letter for each hole if it is an interpolated string.</summary>
    private static string? LiteralOf(SyntaxNode syntax, SemanticModel model) => syntax switch
    {
        CollectionExpressionSyntax { Elements.Count: 1 } list when list.Elements[0] is ExpressionElementSyntax only =>
            LiteralOf(only.Expression, model),
        InterpolatedStringExpressionSyntax interpolated => string.Concat(
            interpolated.Contents.Select(part => (part as InterpolatedStringTextSyntax)?.TextToken.ValueText ?? "x")),
        _ => model.GetConstantValue(syntax).Value as string,
    };
}
