using System.Globalization;
using System.Runtime.CompilerServices;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markwright.Syntax;

namespace Markwright.Markdig;

/// <summary>The state of converting one document: how deep it is, and what to do with a node that has no counterpart.</summary>
internal sealed class Conversion
{
    private readonly MarkdownDocument _document;
    private readonly Func<UnknownNode, IEnumerable<Node>?>? _convertUnknown;
    private readonly MarkdownLimits _limits;
    private int _depth;

    public Conversion(MarkdownDocument document, Func<UnknownNode, IEnumerable<Node>?>? convertUnknown, MarkdownLimits limits)
    {
        (_document, _convertUnknown, _limits) = (document, convertUnknown, limits);
        Definitions = new(document);
        Blocks = new(this);
        Inlines = new(this);
    }

    public Definitions Definitions { get; }

    public BlockConverter Blocks { get; }

    public InlineConverter Inlines { get; }

    /// <summary>Extensions add classes for their own HTML. Only attributes that were typed, as <c>{.note}</c>, have a place in the source.</summary>
    public static bool HasTypedAttributes(MarkdownObject node) => node.TryGetAttributes() is { Span.IsEmpty: false };

    public Document Run() => new([.. Blocks.ConvertAll(_document), .. Definitions.ConvertAll(Blocks)]);

    /// <summary>Converts one node by <paramref name="convert"/>, or by the callback if that returns null.</summary>
    public IEnumerable<T> Convert<TSource, T>(TSource node, Func<TSource, IEnumerable<T>?> convert)
        where TSource : MarkdownObject
        where T : Node
    {
        // The innermost node is a leaf, which the limit does not count.
        if (_depth > _limits.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error(ErrorCodes.DepthLimit, string.Create(CultureInfo.InvariantCulture, $"Nesting is deeper than the limit of {_limits.MaxDepth} levels, or than the stack allows."), node);
        }

        _depth++;
        try
        {
            bool losesAttributes = node is not HeadingBlock && HasTypedAttributes(node);
            return (losesAttributes ? null : convert(node)) ?? Ask<T>(node, losesAttributes);
        }
        finally
        {
            _depth--;
        }
    }

    private static MarkdownException Error(string code, string reason, MarkdownObject node) =>
        node.Span.IsEmpty ? new(code, reason) : new(code, reason) { Line = node.Line + 1, Column = node.Column + 1 };

    private T[] Ask<T>(MarkdownObject node, bool hasAttributes)
        where T : Node
    {
        string name = node.GetType().Name + (hasAttributes ? " with attributes" : "");
        IEnumerable<Node> nodes = _convertUnknown?.Invoke(new(node, this))
            ?? throw Error(ErrorCodes.UnknownNode, $"This {name} from Markdig has no counterpart. Pass a callback that converts it.", node);
        return [.. nodes.Select(given => given as T ?? throw Error(ErrorCodes.InvalidStructure, $"The callback gave {given?.GetType().Name ?? "null"} for {name}, where only a {typeof(T).Name} can stand.", node))];
    }
}
