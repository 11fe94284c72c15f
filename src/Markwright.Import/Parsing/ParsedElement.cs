using System.Collections;
using AngleSharp.Common;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Parser.Tokens.Struct;
using Markwright.Import.Pages;
using ISourceReference = AngleSharp.Dom.ISourceReference;
using NamespaceNames = AngleSharp.Dom.NamespaceNames;
using NodeFlags = AngleSharp.Dom.NodeFlags;

namespace Markwright.Import.Parsing;

/// <summary>
/// An element as AngleSharp's parser builds it. HTML's algorithm is quadratic on hostile pages, so whatever copies or
/// shifts nodes pays for that from the expansion limit.
/// </summary>
internal class ParsedElement(string name, NodeFlags flags, ParseWatch watch)
    : Element(name),
        IConstructableMathElement,
        IConstructableSvgElement,
        IConstructableMetaElement,
        IConstructableFrameElement,
        IConstructableFormElement,
        IConstructableNodeList,
        IConstructableNamedNodeMap
{
    /// <summary>The parser compares this for each open element, at most tags.</summary>
    private readonly StringOrMemory _name = name;

    public NodeFlags Flags => flags;

    /// <summary>Whether two of its texts may touch.</summary>
    public bool MayHaveSplitText { get; private set; }

    public StringOrMemory NodeName => _name;

    public StringOrMemory LocalName => _name;

    public StringOrMemory Prefix => default;

    public StringOrMemory NamespaceUri => (flags & (NodeFlags.SvgMember | NodeFlags.MathMember)) switch
    {
        NodeFlags.SvgMember => NamespaceNames.SvgUri,
        NodeFlags.MathMember => NamespaceNames.MathMlUri,
        _ => NamespaceNames.HtmlUri,
    };

    public IConstructableNodeList ChildNodes => this;

    ISourceReference? IConstructableElement.SourceReference
    {
        get => null;
        set { }
    }

    IConstructableNode? IConstructableNode.Parent
    {
        get => (IConstructableNode?)Parent;
        set => Parent = (Element?)value;
    }

    IConstructableNamedNodeMap IConstructableElement.Attributes => this;

    int IConstructableNodeList.Length => Children.Count;

    int IConstructableNamedNodeMap.Length => Attributes.Length;

    protected ParseWatch Watch => watch;

    IConstructableNode IConstructableNodeList.this[int index] => (IConstructableNode)Children[index];

    IConstructableAttr? IConstructableNamedNodeMap.this[StringOrMemory attribute] => throw new NotSupportedException();

    public virtual void AddNode(IConstructableNode node)
    {
        PageNode child = (PageNode)node;
        child.Parent = this;
        Children.Add(child);
        NoteInserted(child);
    }

    public void InsertNode(int idx, IConstructableNode childNode)
    {
        watch.Shifted(Children.Count - idx);
        PageNode child = (PageNode)childNode;
        child.Parent = this;
        Children.Insert(idx, child);
        NoteInserted(child);
    }

    public void RemoveNode(int idx, IConstructableNode childNode)
    {
        watch.Shifted(Children.Count - idx);
        MayHaveSplitText = true;
        Children[idx].Parent = null;
        Children.RemoveAt(idx);
    }

    public void RemoveChild(IConstructableNode childNode) =>
        RemoveNode(Children.LastIndexOf((PageNode)childNode), childNode);

    public void RemoveFromParent() => ((IConstructableNode?)Parent)?.RemoveChild(this);

    public void Clear() => Children.Clear();

    public void AppendText(StringOrMemory text, bool emitWhiteSpaceOnly)
    {
        if (!text.IsNullOrEmpty)
        {
            MayHaveSplitText |= Children is [.., ParsedText];
            Children.Add(new ParsedText(text.Memory) { Parent = this });
        }
    }

    public void InsertText(int idx, StringOrMemory text, bool emitWhiteSpaceOnly) =>
        InsertNode(idx, new ParsedText(text.Memory));

    public void SetAttributes(StructAttributes tagAttributes)
    {
        if (tagAttributes.Count == 0)
        {
            return;
        }

        // A second "body" tag adds its attributes to the first.
        int earlier = Attributes.Length;
        watch.Compared(earlier);
        PageAttribute[] all = new PageAttribute[earlier + tagAttributes.Count];
        Attributes.AsSpan().CopyTo(all);
        for (int index = 0; index < tagAttributes.Count; index++)
        {
            MemoryHtmlAttributeToken attribute = tagAttributes[index];
            all[earlier + index] = new(attribute.Name.ToString(), attribute.Value.Memory);
        }

        Attributes = all;
    }

    public void SetAttribute(string? ns, StringOrMemory name, StringOrMemory value) => SetOwnAttribute(name, value);

    public void SetOwnAttribute(StringOrMemory name, StringOrMemory value)
    {
        watch.Compared(Attributes.Length);
        Attributes = [.. Attributes, new(name.ToString(), value.Memory)];
    }

    public StringOrMemory GetAttribute(StringOrMemory ns, StringOrMemory name)
    {
        watch.Compared(Attributes.Length);
        return this[name.ToString()] ?? "";
    }

    public bool HasAttribute(StringOrMemory name)
    {
        watch.Compared(Attributes.Length);
        return Has(name.ToString());
    }

    public bool SameAs(IConstructableNamedNodeMap? attributes)
    {
        if (attributes is not ParsedElement other || other.Attributes.Length != Attributes.Length)
        {
            return false;
        }

        watch.Compared((long)Attributes.Length * Attributes.Length);
        return Array.TrueForAll(
            Attributes,
            own => other.Has(own.Name) && other.ValueOf(own.Name).SequenceEqual(own.Value.Span));
    }

    /// <summary>An unclosed tag such as <c>&lt;b&gt;</c> is copied into each later paragraph.</summary>
    public IConstructableNode ShallowCopy()
    {
        watch.Copied(this);
        return new ParsedElement(Name, flags, watch) { Attributes = Attributes };
    }

    /// <summary>The parser calls this when it closes the element.</summary>
    public void SetupElement() => watch.Closed(this);

    public void AddComment(ref StructHtmlToken token)
    {
        // Comments are no part of the tree.
    }

    public void Handle()
    {
        // The text is decoded already, whatever a "meta" tag says.
    }

    public IEnumerator<IConstructableNode> GetEnumerator() => Children.Cast<IConstructableNode>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void NoteInserted(PageNode child)
    {
        if (child is ParsedElement element)
        {
            watch.Inserted(element);
        }
        else
        {
            MayHaveSplitText = true;
        }
    }
}

/// <summary>A script, which never runs.</summary>
internal sealed class ParsedScript(NodeFlags flags, ParseWatch watch)
    : ParsedElement("script", flags, watch), IConstructableScriptElement
{
    public bool Prepare(IConstructableDocument document) => false;

    public Task RunAsync(CancellationToken cancel) => Task.CompletedTask;
}

/// <summary>A template, whose content stays its children.</summary>
internal sealed class ParsedTemplate(NodeFlags flags, ParseWatch watch)
    : ParsedElement("template", flags, watch), IConstructableTemplateElement
{
    public void PopulateFragment()
    {
        // The element is hidden, and so is all that is in it.
    }
}
