using Markwright.Import.Parsing;
using Markwright.Import.Producers;
using Markwright.Import.Styles;

namespace Markwright.Import.Pages;

/// <summary>The first walk over a page. It gives each element its classes, its style and its roles.</summary>
internal sealed class Survey
{
    private const int LongestLabel = 60;

    private static readonly char[] Whitespace = Element.Whitespace.ToCharArray();

    /// <summary>A page repeats a few values of <c>class</c> and <c>style</c> again and again.</summary>
    private readonly Dictionary<string, (string[] Names, Role Roles, bool HasRules)> _classes = [];
    private readonly Dictionary<(string Tag, string Classes), Style> _classStyles = [];
    private readonly Dictionary<string, Style> _styles = [];

    private readonly PageLimits _limits;
    private readonly StyleSheet _sheet;
    private readonly Producer[] _producers;

    public Survey(ParsedPage page, string html, PageLimits limits)
    {
        _limits = limits;
        _sheet = new(page.StyleElements);
        _producers = Producer.ThatMayHaveMade(html);
        Visit(page.Root);
    }

    /// <summary>The links whose address starts with <c>#</c>, in page order.</summary>
    public List<Element> LocalLinks { get; } = [];

    /// <summary>The elements that such a link can lead to, in page order.</summary>
    public List<Element> Named { get; } = [];

    /// <summary>Whether a script typesets the TeX in the page's text.</summary>
    public bool TypesetsMath { get; private set; }

    public void Describe(Element element)
    {
        Role roles = Display.RolesOfTag(element.Name);
        element.Classes = [];
        element.Style = Style.Empty;
        if (element["class"] is { } classes)
        {
            roles |= ApplyClasses(element, classes);
        }

        if (element["style"] is { } declarations)
        {
            element.Style = StyleOf(declarations).Over(element.Style);
        }

        roles = Display.Adjust(roles, element);
        foreach (Producer producer in _producers)
        {
            roles |= producer.RolesOf(element);
        }

        element.Roles = roles | (element.Roles & (Role.Removed | Role.Unwanted | Role.Target));
    }

    private void Visit(Element element)
    {
        _limits.CheckStack();
        Describe(element);
        NoteLinks(element);
        if (element.Name == "script")
        {
            TypesetsMath = TypesetsMath || MathScripts.IsTypesetter(element);
        }

        List<PageNode> children = element.Children;
        for (int index = 0; index < children.Count; index++)
        {
            children[index].Index = index;
            if (children[index] is Element child)
            {
                Visit(child);
            }
        }
    }

    private void NoteLinks(Element element)
    {
        bool isLink = element.Name == "a";
        if (element.Has("id") || (isLink && element.Has("name")))
        {
            Named.Add(element);
        }

        if (isLink && element.ValueOf("href").TrimStart() is ['#', _, ..])
        {
            LocalLinks.Add(element);
        }
    }

    private Role ApplyClasses(Element element, string classes)
    {
        if (!_classes.TryGetValue(classes, out (string[] Names, Role Roles, bool HasRules) known))
        {
            string[] names = classes.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries);
            known = (names, Producer.RolesOfClasses(names), _sheet.HasRulesFor(names));
            _classes.Add(classes, known);
        }

        element.Classes = known.Names;
        if (known.HasRules)
        {
            // What a class hides is a label, or else a panel or a whole page that a script will show.
            Style style = ClassStyleOf(element, classes);
            bool isPanel = style[Property.Display] is "none" && element.ShortText(LongestLabel) is null;
            element.Style = isPanel ? style.Where((property, _) => property != Property.Display) : style;
        }

        return known.Roles;
    }

    private Style ClassStyleOf(Element element, string classes)
    {
        if (!_classStyles.TryGetValue((element.Name, classes), out Style? style))
        {
            style = _sheet.StyleOf(element);
            _classStyles.Add((element.Name, classes), style);
        }

        return style;
    }

    private Style StyleOf(string declarations)
    {
        if (!_styles.TryGetValue(declarations, out Style? style))
        {
            style = Style.Parse(declarations);
            _styles.Add(declarations, style);
        }

        return style;
    }
}
