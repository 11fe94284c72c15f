using System.Text;
using Markwright.Import.Parsing;
using Markwright.Import.Producers;
using Markwright.Import.Styles;

namespace Markwright.Import.Pages;

/// <summary>The first walk over a page. It gives each element its classes, its style and its roles.</summary>
internal sealed class Survey
{
    private const int LongestLabel = 60;

    /// <summary>Each child may ask about its parent's classes, so of a longer value only the first few count.</summary>
    private const int LongestClasses = 1_000;
    private const int MostClasses = 100;

    /// <summary>A page repeats a few values of <c>class</c> and <c>style</c> again and again.</summary>
    private readonly Dictionary<string, (string[] Names, Role Roles, bool HasRules)> _classes = [];
    private readonly Dictionary<(string Tag, string Classes), Style> _classStyles = [];
    private readonly Dictionary<string, Style> _styles = [];

    private readonly PageLimits _limits;
    private readonly StyleSheet _sheet;

    public Survey(ParsedPage page, PageLimits limits)
    {
        _limits = limits;
        _sheet = new(page.StyleElements);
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
        roles |= Producer.RolesByAny(element, roles);
        element.Roles = roles | (element.Roles & (Role.Removed | Role.Unwanted | Role.Target));
    }

    private void Visit(ParsedElement element)
    {
        _limits.CheckStack();
        Describe(element);
        NoteLinks(element);
        if (element.Name == "script")
        {
            TypesetsMath = TypesetsMath || MathScripts.IsTypesetter(element);
        }

        List<PageNode> children = element.Children;
        if (element.MayHaveSplitText)
        {
            JoinTexts(element);
        }

        for (int index = 0; index < children.Count; index++)
        {
            children[index].Index = index;
            if (children[index] is ParsedElement child)
            {
                Visit(child);
            }
        }
    }

    /// <summary>A comment or a stray end tag parts a text in two.</summary>
    private static void JoinTexts(Element parent)
    {
        List<PageNode> nodes = parent.Children;
        int kept = 0;
        for (int start = 0, end; start < nodes.Count; start = end)
        {
            end = start + 1;
            while (end < nodes.Count && nodes[end] is PageText && nodes[start] is PageText)
            {
                end++;
            }

            nodes[kept] = end == start + 1 ? nodes[start] : Join(nodes.GetRange(start, end - start), parent);
            kept++;
        }

        nodes.RemoveRange(kept, nodes.Count - kept);
    }

    private static PageText Join(List<PageNode> texts, Element parent)
    {
        StringBuilder joined = new();
        foreach (PageText text in texts.Cast<PageText>())
        {
            joined.Append(text.Span);
        }

        return new(joined.ToString().AsMemory()) { Parent = parent };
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
            string[] names = Element.WordsOf(classes);
            if (classes.Length > LongestClasses)
            {
                names = [.. names.Where(name => name.Length <= LongestLabel).Take(MostClasses)];
            }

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
