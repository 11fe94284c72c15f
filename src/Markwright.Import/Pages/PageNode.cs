namespace Markwright.Import.Pages;

/// <summary>An element or a text of a page.</summary>
internal abstract class PageNode
{
    public Element? Parent { get; set; }

    /// <summary>Its place among its parent's children, once the page is surveyed.</summary>
    public int Index { get; set; }
}

/// <summary>Text, with its whitespace as the page has it. Once the page is surveyed, none touches another.</summary>
internal class PageText(ReadOnlyMemory<char> text) : PageNode
{
    private bool? _isBlank;

    public ReadOnlySpan<char> Span => text.Span;

    public bool IsBlank => _isBlank ??= text.Span.IsWhiteSpace();
}

/// <summary>An attribute, whose value becomes a string only if somebody asks for it.</summary>
internal readonly record struct PageAttribute(string Name, ReadOnlyMemory<char> Value);
