using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Streaming.Cutting;

/// <summary>
/// Raw HTML has no tree, so a cut can part an element's start from its end, as in <c>&lt;b&gt;a b&lt;/b&gt;</c>. This
/// finds the end tags after a cut whose start tags lie before it.
/// </summary>
internal sealed class EndTags
{
    // How many elements of each name are open that started before the cut, and that started after it.
    private readonly Dictionary<string, int> _kept = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _dropped = new(StringComparer.OrdinalIgnoreCase);

    private readonly List<string> _owed = [];

    /// <summary>The open <c>script</c> or <c>style</c>, in which nothing is a tag.</summary>
    private string? _script;

    /// <summary>False while the constructor reads what is kept.</summary>
    private readonly bool _isAfterCut;

    /// <param name="last">The last node that is kept.</param>
    public EndTags(NodePlace last)
    {
        Stack<NodePlace> way = [];
        for (NodePlace place = last; place.Parent is { } parent; place = parent)
        {
            way.Push(place);
        }

        foreach (NodePlace place in way)
        {
            Read(place.Parent!.Node.Children[..place.Index]);
        }

        Read([last.Node]);
        _isAfterCut = true;
    }

    /// <summary>
    /// The end tags to put after a node in place of its later siblings. Ask from the innermost node outwards. Nothing
    /// can stand between items or cells, so what they owe is given for the block around them.
    /// </summary>
    public List<Node> After(Node kept, ReadOnlySpan<Node> dropped)
    {
        if (_kept.Count > 0)
        {
            Read(dropped);
        }

        if (kept is not (Inline or Block))
        {
            return [];
        }

        List<Node> tags = _owed.ConvertAll<Node>(tag => kept is Inline ? new HtmlInline(tag) : new HtmlBlock(tag));
        _owed.Clear();
        return tags;
    }

    private static bool TryClose(Dictionary<string, int> open, string name)
    {
        int count = open.GetValueOrDefault(name);
        if (count > 1)
        {
            open[name] = count - 1;
            return true;
        }

        return open.Remove(name);
    }

    private void Read(ReadOnlySpan<Node> nodes)
    {
        foreach (Node top in nodes)
        {
            foreach (Node node in top.SelfAndDescendants())
            {
                Read((node as HtmlInline)?.Html ?? (node as HtmlBlock)?.Html);
            }
        }
    }

    private void Read(string? html)
    {
        HtmlTokenizer tokens = new(html, _script);
        while (tokens.Read())
        {
            FollowScript(null);
            if (tokens.Token == HtmlToken.EndTag)
            {
                End(tokens.Value.ToString());
            }
            else if (tokens.Token == HtmlToken.StartTag && !tokens.IsSelfClosing)
            {
                Start(tokens.Value.ToString());
            }
        }

        FollowScript(tokens.HiddenElement);
    }

    /// <summary>The tokenizer passes over the tags of a script, and tells only whether it is in one.</summary>
    private void FollowScript(string? script)
    {
        if (_script is not null && _script != script)
        {
            End(_script);
        }

        if (script is not null && _script != script)
        {
            Start(script);
        }

        _script = script;
    }

    private void Start(string name)
    {
        // "</br>" is another break, and ends nothing.
        if (!HtmlTag.IsVoid(name))
        {
            Dictionary<string, int> open = _isAfterCut ? _dropped : _kept;
            open[name] = open.GetValueOrDefault(name) + 1;
        }
    }

    private void End(string name)
    {
        bool startedAfterCut = TryClose(_dropped, name);
        if (startedAfterCut)
        {
            return;
        }

        bool wasOpen = TryClose(_kept, name);
        if (wasOpen && _isAfterCut && HtmlSyntax.IsTagName(name))
        {
            _owed.Add($"</{name}>");
        }
    }
}
