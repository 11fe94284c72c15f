using Markwright.Syntax;

namespace Markwright.Streaming.Cutting;

/// <summary>The nodes whose text can be cut.</summary>
internal static class DivisibleText
{
    public static bool TryGet(Node node, out string text)
    {
        string? own = node switch
        {
            Text plain => plain.Value,
            InlineCode code => code.Code,
            CodeBlock code => code.Code,
            Autolink link => link.Address,
            _ => null,
        };
        text = own ?? "";
        return text.Length > 0;
    }

    /// <summary>The node with the first <paramref name="length"/> characters of its text.</summary>
    public static Node Shorten(Node node, int length) => node switch
    {
        Text plain => new Text(plain.Value[..length]),
        InlineCode code => code with { Code = code.Code[..length] },
        CodeBlock code => code with { Code = code.Code[..length] },

        // Half an address would lead somewhere else.
        Autolink link => new Link(link.Url, link.Address[..length]),
        _ => throw new ArgumentException($"A {node.GetType().Name} cannot be cut.", nameof(node)),
    };
}
