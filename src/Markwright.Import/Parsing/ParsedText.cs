using AngleSharp.Common;
using AngleSharp.Html.Construction;
using Markwright.Import.Pages;
using NodeFlags = AngleSharp.Dom.NodeFlags;

namespace Markwright.Import.Parsing;

/// <summary>A text as AngleSharp's parser sees it, which only ever moves it.</summary>
internal sealed class ParsedText(ReadOnlyMemory<char> text) : PageText(text), IConstructableNode
{
    public StringOrMemory NodeName => "#text";

    public NodeFlags Flags => NodeFlags.None;

    public IConstructableNodeList ChildNodes => throw new NotSupportedException();

    IConstructableNode? IConstructableNode.Parent
    {
        get => (IConstructableNode?)Parent;
        set => Parent = (Element?)value;
    }

    public void RemoveFromParent() => ((IConstructableNode?)Parent)?.RemoveChild(this);

    public void RemoveChild(IConstructableNode childNode) => throw new NotSupportedException();

    public void RemoveNode(int idx, IConstructableNode childNode) => throw new NotSupportedException();

    public void InsertNode(int idx, IConstructableNode childNode) => throw new NotSupportedException();

    public void AddNode(IConstructableNode node) => throw new NotSupportedException();

    public void AppendText(StringOrMemory text, bool emitWhiteSpaceOnly) => throw new NotSupportedException();

    public void InsertText(int idx, StringOrMemory text, bool emitWhiteSpaceOnly) => throw new NotSupportedException();
}
