using System.Buffers;
using Markwright.Import.Pages;

namespace Markwright.Import.Styles;

/// <summary>
/// The rules of a page's <c>style</c> elements whose selector is one class, as <c>.c1</c> or <c>p.note</c>. Rules
/// inside <c>@media</c> and the like do not count.
/// </summary>
internal sealed class StyleSheet
{
    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_");

    /// <summary>The rules by their class, and then by their tag, which is empty if they name none.</summary>
    private readonly Dictionary<string, Dictionary<string, RuleGroup>> _rules = [];

    /// <summary>The classes that some other rule shows, as <c>.tab.open { display: block }</c> does.</summary>
    private readonly HashSet<string> _shown = [];

    private int _count;

    public StyleSheet(List<Element> elements)
    {
        foreach (Element element in elements.Where(IsForScreens))
        {
            Read(WithoutComments(element.Text()));
        }
    }

    public bool HasRulesFor(string[] classes) => _rules.Count > 0 && Array.Exists(classes, _rules.ContainsKey);

    public Style StyleOf(Element element)
    {
        List<RuleGroup> groups = [];
        foreach (string name in element.Classes)
        {
            if (_rules.TryGetValue(name, out Dictionary<string, RuleGroup>? byTag))
            {
                groups.AddRange(new[] { "", element.Name }.Where(byTag.ContainsKey).Select(tag => byTag[tag]));
            }
        }

        Style style = Style.Empty;
        foreach (RuleGroup group in groups.OrderBy(group => group.HasTag).ThenBy(group => group.Order))
        {
            style = group.Style.Over(style);
        }

        bool mayBeShown = Array.Exists(element.Classes, _shown.Contains);
        return style.Where((property, value) => Counts(property, value, element, mayBeShown));
    }

    /// <summary>Layout depends on rules that are not read, so of that only little is believed.</summary>
    private static bool Counts(Property property, string value, Element element, bool mayBeShown) => property switch
    {
        Property.Display when value == "none" => !mayBeShown,
        Property.Display => value == "block" && element.Name is not ("a" or "img"),
        Property.Visibility or Property.Width or Property.Height => false,
        _ => true,
    };

    private static bool IsForScreens(Element style)
    {
        bool isForAll = style.ValueOf("media").Trim() is "" or "all" or "screen";
        return isForAll && !style.Ancestors().Any(outer => outer.Name is "noscript" or "template" or "svg");
    }

    /// <summary>Old pages also put the marks of an HTML comment around their rules.</summary>
    private static string WithoutComments(string css)
    {
        string[] parts = css.Split(["/*"], StringSplitOptions.None);
        for (int index = 1; index < parts.Length; index++)
        {
            int end = parts[index].IndexOf("*/", StringComparison.Ordinal);
            parts[index] = end < 0 ? "" : parts[index][(end + "*/".Length)..];
        }

        return string.Concat(parts).Replace("<!--", "");
    }

    private static bool Shows(ReadOnlySpan<char> declarations)
    {
        int display = declarations.IndexOf("display", StringComparison.Ordinal);
        return display >= 0
            && !declarations[(display + "display".Length)..]
                .TrimStart(": ")
                .StartsWith("none", StringComparison.Ordinal);
    }

    private void Read(string css)
    {
        int depth = 0;
        int start = 0;
        ReadOnlySpan<char> selectors = [];
        while (true)
        {
            int length = css.AsSpan(start).IndexOfAny('{', '}');
            if (length < 0)
            {
                return;
            }

            ReadOnlySpan<char> before = css.AsSpan(start, length);
            if (css[start + length] == '{')
            {
                // "@import url(a.css);" may stand before the selectors.
                selectors = before[(before.LastIndexOf(';') + 1)..];
                depth++;
            }
            else
            {
                AddRule(selectors, css.AsMemory(start, length), isTopLevel: depth == 1);
                selectors = [];
                depth = Math.Max(depth - 1, 0);
            }

            start += length + 1;
        }
    }

    private void AddRule(ReadOnlySpan<char> selectors, ReadOnlyMemory<char> declarations, bool isTopLevel)
    {
        bool shows = Shows(declarations.Span);
        Rule? rule = null;
        while (!selectors.IsEmpty)
        {
            int comma = selectors.IndexOf(',');
            ReadOnlySpan<char> selector = (comma < 0 ? selectors : selectors[..comma]).Trim();
            selectors = comma < 0 ? [] : selectors[(comma + 1)..];

            int dot = selector.IndexOf('.');
            bool isSimple = isTopLevel
                && dot >= 0
                && !selector[..dot].ContainsAnyExcept(NameCharacters)
                && !selector[(dot + 1)..].ContainsAnyExcept(NameCharacters);
            if (isSimple)
            {
                rule ??= new(declarations);
                _count++;
                GroupOf(selector[..dot].ToString(), selector[(dot + 1)..].ToString()).Add(rule, _count);
            }
            else if (shows)
            {
                NoteShown(selector[(selector.LastIndexOfAny(" >+~") + 1)..]);
            }
        }
    }

    private void NoteShown(ReadOnlySpan<char> subject)
    {
        for (int dot = subject.IndexOf('.'); dot >= 0; dot = subject.IndexOf('.'))
        {
            subject = subject[(dot + 1)..];
            int end = subject.IndexOfAnyExcept(NameCharacters);
            _shown.Add((end < 0 ? subject : subject[..end]).ToString());
        }
    }

    private RuleGroup GroupOf(string tag, string name)
    {
        if (!_rules.TryGetValue(name, out Dictionary<string, RuleGroup>? byTag))
        {
            byTag = new(StringComparer.OrdinalIgnoreCase);
            _rules.Add(name, byTag);
        }

        if (!byTag.TryGetValue(tag, out RuleGroup? group))
        {
            group = new(hasTag: tag.Length > 0);
            byTag.Add(tag, group);
        }

        return group;
    }

    /// <summary>Most rules are for classes that the page does not have, so they are parsed when first needed.</summary>
    private sealed class Rule(ReadOnlyMemory<char> declarations)
    {
        public Style Style => field ??= Style.Parse(declarations.ToString());
    }

    /// <summary>The rules that have the same selector. They count where the last of them stands.</summary>
    private sealed class RuleGroup(bool hasTag)
    {
        private readonly List<Rule> _rules = [];

        public bool HasTag => hasTag;

        public int Order { get; private set; }

        public Style Style => field ??= _rules.Aggregate(Style.Empty, (weaker, rule) => rule.Style.Over(weaker));

        public void Add(Rule rule, int order)
        {
            _rules.Add(rule);
            Order = order;
        }
    }
}
