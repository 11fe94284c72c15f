using AngleSharp;
using AngleSharp.Common;
using AngleSharp.Html.Construction;
using AngleSharp.Text;
using DomDocument = AngleSharp.Dom.Document;
using NodeFlags = AngleSharp.Dom.NodeFlags;

namespace Markwright.Import.Parsing;

/// <summary>Has AngleSharp's parser build our light elements in place of its own.</summary>
internal sealed class ElementFactory : IDomConstructionElementFactory<ParsedPage, ParsedElement>
{
    /// <summary>Several times as many tags as HTML has. A hostile page can make up any number.</summary>
    private const int MostKnownTags = 1_000;

    /// <summary>Making a context takes longer than parsing a short page, and it is not thread-safe.</summary>
    [ThreadStatic]
    private static ElementFactory? t_own;

    /// <summary>The flags that the parser goes by, as AngleSharp's element of each tag has them.</summary>
    private readonly Dictionary<string, NodeFlags> _htmlFlags = [];
    private readonly Dictionary<string, NodeFlags> _svgFlags = [];
    private readonly Dictionary<string, NodeFlags> _mathFlags = [];
    private readonly DomDocument _samples;

    private ElementFactory()
    {
        Context = BrowsingContext.New(Configuration.Default.With(this));
        Original = Context.GetService<IHtmlElementConstructionFactory>()!;
        _samples = Original.CreateDocument(new TextSource(""), Context);
    }

    public static ElementFactory OfThread => t_own ??= new();

    /// <summary>It has no loader and no script engine.</summary>
    public IBrowsingContext Context { get; }

    /// <summary>The factory of AngleSharp's own elements.</summary>
    public IHtmlElementConstructionFactory Original { get; }

    /// <summary>The page that the parser is to fill.</summary>
    public ParsedPage? Next { get; set; }

    public ParsedPage CreateDocument(TextSource source, IBrowsingContext? context = null)
    {
        ParsedPage page = Next!;
        Next = null;
        return page;
    }

    public ParsedElement Create(
        ParsedPage document, StringOrMemory localName, StringOrMemory prefix = default, NodeFlags flags = default) =>
        Create(document, localName.ToString(), _htmlFlags);

    public IConstructableMathElement CreateMath(ParsedPage document, StringOrMemory name = default) =>
        Create(document, name.ToString(), _mathFlags);

    public IConstructableSvgElement CreateSvg(ParsedPage document, StringOrMemory name = default) =>
        Create(document, name.ToString(), _svgFlags);

    public ParsedElement CreateUnknown(ParsedPage document, StringOrMemory tagName) =>
        document.Create(tagName.ToString(), NodeFlags.HtmlMember);

    public ParsedElement CreateNoScript(ParsedPage document, bool scripting) => Create(document, "noscript");

    public IConstructableMetaElement CreateMeta(ParsedPage document) => Create(document, "meta");

    public IConstructableFrameElement CreateFrame(ParsedPage document) => Create(document, "frame");

    public IConstructableFormElement CreateForm(ParsedPage document) => Create(document, "form");

    public IConstructableTemplateElement CreateTemplate(ParsedPage document) =>
        (ParsedTemplate)Create(document, "template");

    public IConstructableScriptElement CreateScript(ParsedPage document, bool parserInserted, bool started) =>
        (ParsedScript)Create(document, "script");

    /// <summary>The page keeps nothing but its root, so any node that is no element will do.</summary>
    public IConstructableNode CreateDocumentType(
        ParsedPage document, StringOrMemory name, StringOrMemory publicIdentifier, StringOrMemory systemIdentifier) =>
        new ParsedText(name.Memory);

    private ParsedElement Create(ParsedPage page, string name, Dictionary<string, NodeFlags> known)
    {
        if (!known.TryGetValue(name, out NodeFlags flags))
        {
            if (known.Count >= MostKnownTags)
            {
                known.Clear();
            }

            flags = SampleOf(name, known).Flags;
            known.Add(name, flags);
        }

        return page.Create(name, flags);
    }

    private IConstructableElement SampleOf(string name, Dictionary<string, NodeFlags> known)
    {
        if (known == _htmlFlags)
        {
            return Original.Create(_samples, name);
        }

        return known == _svgFlags ? Original.CreateSvg(_samples, name) : Original.CreateMath(_samples, name);
    }
}
