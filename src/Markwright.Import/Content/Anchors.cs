using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>The places that links lead to, which wait for the next text to stand before it.</summary>
internal sealed class Anchors
{
    private readonly List<Inline> _waiting = [];

    public bool AreWaiting => _waiting.Count > 0 && !AreHeld;

    /// <summary>Whether a heading is being read, which takes all of its anchors at once.</summary>
    public bool AreHeld { get; set; }

    public static HtmlElement Named(string name) =>
        new("a", default(NodeList<Inline>)) { Attributes = [new("id", name)] };

    /// <summary>Whether a name needs no escape, as the id of a heading or the label of a footnote.</summary>
    public static bool IsPlainName(string name) =>
        name.Length > 0 && name.All(c => Unicode.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':');

    public static bool IsAnchor(Inline inline) => NameOf(inline) is not null;

    public static string? NameOf(Inline inline) =>
        inline is HtmlElement { Tag: "a", Inlines: [], Attributes: [{ Name: "id" } id] } ? id.Value : null;

    public void Add(string name) => _waiting.Add(Named(name));

    public NodeList<Inline> Take()
    {
        NodeList<Inline> anchors = [.. _waiting];
        _waiting.Clear();
        return anchors;
    }
}
