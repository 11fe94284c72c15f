namespace Markwright.Syntax.Building;

/// <summary>The label of a link or of a footnote, equal to any of the same sort that it matches.</summary>
internal readonly record struct Label(MatchedLabel Name, bool IsFootnote)
{
    public string Text => Name.Text;

    /// <summary>The label of a reference or a definition, or null for any other node.</summary>
    public static Label? Of(Node node) => node switch
    {
        Reference reference => new(new(reference.Label), IsFootnote: false),
        LinkDefinition definition => new(new(definition.Label), IsFootnote: false),
        FootnoteReference reference => new(new(reference.Label), IsFootnote: true),
        FootnoteDefinition definition => new(new(definition.Label), IsFootnote: true),
        _ => null,
    };

    public Label WithText(string text) => this with { Name = new(text) };

    public override string ToString() => IsFootnote ? $"[^{Text}]" : $"[{Text}]";
}
