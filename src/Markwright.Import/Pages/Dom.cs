using System.Text;

namespace Markwright.Import.Pages;

/// <summary>Ways around the tree of a page. They do not see what the options have removed.</summary>
internal static class Dom
{
    /// <summary>How many nodes a look at a short text visits, so that asking every element stays linear.</summary>
    private const int NodesInShortText = 48;

    /// <summary>Enough to get from a cell to its table.</summary>
    private const int CloseLevels = 3;

    public static IEnumerable<Element> Elements(this Element parent)
    {
        for (int index = 0; index < parent.Children.Count; index++)
        {
            if (parent.Children[index] is Element child && !child.Is(Role.Removed))
            {
                yield return child;
            }
        }
    }

    public static Element? FirstElement(this Element parent) => parent.Elements().FirstOrDefault();

    public static Element? Child(this Element parent, string name) =>
        parent.Elements().FirstOrDefault(child => child.Name == name);

    public static Element? ChildOfClass(this Element parent, string name) =>
        parent.Elements().FirstOrDefault(child => child.HasClass(name));

    /// <summary>What is in the sections of a table.</summary>
    public static IEnumerable<Element> Rows(this Element table) =>
        table.Elements().SelectMany(section => section.Elements());

    /// <summary>From its parent outwards.</summary>
    public static IEnumerable<Element> Ancestors(this Element element)
    {
        for (Element? outer = element.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    /// <summary>Whether it has any of the roles, or lies in an element that has.</summary>
    public static bool IsOrLiesIn(this Element element, Role roles) =>
        element.Is(roles) || element.Ancestors().Any(outer => outer.Is(roles));

    /// <summary>Whether one of the nearest elements around it has any of the roles.</summary>
    public static bool LiesCloselyIn(this Element element, Role roles) =>
        element.Ancestors().Take(CloseLevels).Any(outer => outer.Is(roles));

    /// <summary>All elements inside it, in page order.</summary>
    public static IEnumerable<Element> Descendants(this Element root) => root.Nodes().OfType<Element>();

    /// <summary>Like <see cref="Descendants"/>, with all that no selector has removed.</summary>
    public static IEnumerable<Element> WantedDescendants(this Element root) =>
        root.Nodes(Role.Unwanted).OfType<Element>();

    /// <summary>The element that touches it on one side, but for whitespace. The step is 1 or -1.</summary>
    public static Element? Neighbour(this Element element, int step)
    {
        List<PageNode> siblings = element.Parent?.Children ?? [];
        for (int index = element.Index + step; index >= 0 && index < siblings.Count; index += step)
        {
            if (siblings[index] is not PageText { IsBlank: true })
            {
                return siblings[index] as Element;
            }
        }

        return null;
    }

    /// <summary>Whether only whitespace stands before it in its parent.</summary>
    public static bool IsFirst(this Element element)
    {
        int index = element.Index - 1;
        while (index >= 0 && element.Parent!.Children[index] is PageText { IsBlank: true })
        {
            index--;
        }

        return index < 0;
    }

    public static string Text(this Element element)
    {
        if (element.Children is [PageText only])
        {
            return only.Span.ToString();
        }

        StringBuilder text = new();
        foreach (PageText part in element.Nodes().OfType<PageText>())
        {
            text.Append(part.Span);
        }

        return text.ToString();
    }

    /// <summary>Its text without any whitespace, or null if that is longer than a word or two.</summary>
    public static string? ShortText(this Element element, int longest = 24)
    {
        string text = "";
        int visited = 0;
        foreach (PageNode node in element.Nodes())
        {
            visited++;
            ReadOnlySpan<char> part = node is PageText words ? words.Span.Trim() : [];
            if (visited > NodesInShortText || text.Length + part.Length > longest)
            {
                return null;
            }

            text += part.ToString();
        }

        return text;
    }

    private static IEnumerable<PageNode> Nodes(this Element root, Role leftOut = Role.Removed)
    {
        Stack<(Element Parent, int Next)> open = new();
        (Element parent, int next) = (root, 0);
        while (next < parent.Children.Count || open.Count > 0)
        {
            if (next >= parent.Children.Count)
            {
                (parent, next) = open.Pop();
                continue;
            }

            PageNode node = parent.Children[next];
            next++;
            if (node is not Element element)
            {
                yield return node;
            }
            else if (!element.Is(leftOut))
            {
                yield return element;
                open.Push((parent, next));
                (parent, next) = (element, 0);
            }
        }
    }
}
