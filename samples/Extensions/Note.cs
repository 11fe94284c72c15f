using Markwright.Syntax;

namespace Extensions;

/// <summary>A MkDocs <c>!!! note</c>. It has no HTML, so it renders as a comment.</summary>
public sealed record Note(string Text) : CustomBlock
{
    public override void WriteMarkdown(MarkdownOutput output)
    {
        output.WriteRaw("!!! note\n");
        using IDisposable indent = output.PushPrefix("    ");
        output.WriteText(Text);
    }
}
