using System.Runtime.CompilerServices;
using Markdig.Extensions.Abbreviations;
using Markdig.Extensions.CustomContainers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Markwright.Syntax;
using static System.FormattableString;
using AbbreviationDefinition = Markwright.Extensions.AbbreviationDefinition;
using TheirMathBlock = Markdig.Extensions.Mathematics.MathBlock;

namespace Markwright.Markdig;

/// <summary>The state of converting one document: how deep it is, and what to do with a node that has no counterpart.</summary>
internal sealed class Conversion
{
    private readonly MarkdownDocument _document;
    private readonly Func<UnknownNode, IEnumerable<Node>?>? _convertUnknown;
    private int _depth;

    public Conversion(MarkdownDocument document, Func<UnknownNode, IEnumerable<Node>?>? convertUnknown, MarkdownOptions options)
    {
        _document = document;
        _convertUnknown = convertUnknown;
        Options = options;
        Definitions = new(document);
        Blocks = new(this);
        Inlines = new(this);
    }

    public MarkdownOptions Options { get; }

    public Definitions Definitions { get; }

    public Headings Headings { get; } = new();

    public BlockConverter Blocks { get; }

    public InlineConverter Inlines { get; }

    public static MarkdownException Misplaced(Node? given, MarkdownObject node, string expected) => Error(
        ErrorCodes.InvalidStructure,
        $"The callback gave {given?.GetType().Name ?? "null"} for {NameOf(node)}, where only a {expected} can stand.",
        node);

    public Document Run()
    {
        NodeList<Syntax.Block> blocks =
            [.. Blocks.ConvertAll(_document), .. Definitions.ConvertAll(Blocks), .. Abbreviations()];
        return Headings.Relink(new(blocks));
    }

    /// <summary>Converts one node by <paramref name="convert"/>, or by the callback if that returns null.</summary>
    public IEnumerable<T> Convert<TSource, T>(TSource node, Func<TSource, IEnumerable<T>?> convert)
        where TSource : MarkdownObject
        where T : Node
    {
        // The innermost node is a leaf, which the limit does not count.
        if (_depth > Options.Limits.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw TooDeep(node);
        }

        _depth++;
        try
        {
            bool losesAttributes = Attributes.AreTyped(node) && !CanKeepAttributes(node);
            IEnumerable<T>? converted = losesAttributes ? null : convert(node);
            return converted ?? Ask<T>(node);
        }
        finally
        {
            _depth--;
        }
    }

    private static string NameOf(MarkdownObject node)
    {
        bool hasAttributes = node is not HeadingBlock && Attributes.AreTyped(node);
        return hasAttributes ? $"{node.GetType().Name} with attributes" : node.GetType().Name;
    }

    private static int? LineOf(MarkdownObject node) => node.Span.IsEmpty ? null : node.Line + 1;

    private static int? ColumnOf(MarkdownObject node) => node.Span.IsEmpty ? null : node.Column + 1;

    private static MarkdownException Error(string code, string reason, MarkdownObject node) =>
        new(code, reason) { Line = LineOf(node), Column = ColumnOf(node) };

    private IEnumerable<AbbreviationDefinition> Abbreviations() =>
        Options.Flavor.Abbreviations && _document.GetAbbreviations() is { } all
            ? all.Select(pair => new AbbreviationDefinition(pair.Key, pair.Value.Text.ToString()))
            : [];

    private MarkdownLimitException TooDeep(MarkdownObject node)
    {
        int limit = Options.Limits.MaxDepth;
        string reason = Invariant($"Nesting is deeper than the limit of {limit} levels, or than the stack allows.");
        return new(ErrorCodes.DepthLimit, reason, limit) { Line = LineOf(node), Column = ColumnOf(node) };
    }

    private bool CanKeepAttributes(MarkdownObject node) => node switch
    {
        HeadingBlock => true,
        CustomContainer => Options.Flavor.Containers,
        LinkInline or CodeInline or (FencedCodeBlock and not TheirMathBlock) => Options.Flavor.Attributes,
        _ => false,
    };

    private T[] Ask<T>(MarkdownObject node)
        where T : Node
    {
        if (_convertUnknown?.Invoke(new(node, this)) is not { } nodes)
        {
            string reason = $"This {NameOf(node)} from Markdig has no counterpart. Pass a callback that converts it.";
            throw Error(ErrorCodes.UnknownNode, reason, node);
        }

        return [.. nodes.Select(given => given as T ?? throw Misplaced(given, node, typeof(T).Name))];
    }
}
