using AngleSharp.Html.Construction;
using AngleSharp.Text;
using Markwright.Import.Pages;
using NodeFlags = AngleSharp.Dom.NodeFlags;
using QuirksMode = AngleSharp.Dom.QuirksMode;

namespace Markwright.Import.Parsing;

/// <summary>A whole page. Its texts point into a pooled buffer, and are good until it is disposed.</summary>
internal sealed class ParsedPage(TextSource source, ParseWatch watch)
    : ParsedElement("#document", NodeFlags.None, watch), IConstructableDocument, IDisposable
{
    public ParsedElement Root => (ParsedElement)Children[0];

    public Element Body => Root.Child("body") ?? Root;

    public List<Element> StyleElements { get; } = [];

    public TextSource Source => source;

    public IDisposable? Builder { get; set; }

    public QuirksMode QuirksMode { get; set; }

    public IConstructableElement? Head => (ParsedElement?)Root.Child("head");

    public IConstructableElement DocumentElement => Root;

    public bool IsLoading => false;

    public ParsedElement Create(string name, NodeFlags flags)
    {
        ParsedElement element = name switch
        {
            _ when (flags & NodeFlags.HtmlMember) == 0 => new ParsedElement(name, flags, Watch),
            "script" => new ParsedScript(flags, Watch),
            "template" => new ParsedTemplate(flags, Watch),
            _ => new ParsedElement(name, flags, Watch),
        };
        if (name == "style")
        {
            StyleElements.Add(element);
        }

        Watch.Opened(element);
        return element;
    }

    /// <summary>
    /// The <c>b</c> of <c>&lt;table&gt;&lt;b&gt;</c> belongs before the table. AngleSharp finds that table only in its
    /// own tree, and otherwise hands the element to the document.
    /// </summary>
    public override void AddNode(IConstructableNode node)
    {
        if (node is not ParsedElement)
        {
            return;
        }

        switch (Watch.OpenTable)
        {
            case { Name: "table", Parent: ParsedElement parent } table:
                parent.InsertNode(parent.Children.LastIndexOf(table), node);
                break;
            case { } template:
                template.AddNode(node);
                break;
            case null when Children.Count > 0:
                Root.AddNode(node);
                break;
            default:
                base.AddNode(node);
                break;
        }
    }

    public void Dispose() => Builder?.Dispose();

    public Task WaitForReadyAsync(CancellationToken cancelToken) => Task.CompletedTask;

    public Task FinishLoadingAsync() => Task.CompletedTask;

    // The rest are steps of a browser that loads and runs a page.
    public void TrackError(Exception exception)
    {
    }

    public void PerformMicrotaskCheckpoint()
    {
    }

    public void ProvideStableState()
    {
    }

    public void ApplyManifest()
    {
    }
}
