using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>
/// What is particular to one program that writes HTML. Mostly that is the <see cref="Role"/> that its classes stand
/// for. A page may hold the work of several, so none is ever chosen.
/// </summary>
internal abstract class Producer
{
    private static readonly Producer[] All =
    [
        new MarkdownRenderers(), new Highlighters(), new MathScripts(), new GitHub(), new Sphinx(), new Rustdoc(),
        new Javadoc(), new Doxygen(), new DocBook(), new Wikipedia(), new Confluence(), new Word(), new GoogleDocs(),
    ];

    private static readonly Dictionary<string, Role> RolesByClass = All
        .SelectMany(producer => producer.Classes)
        .SelectMany(row => row.Names.Split(' ').Select(name => (Name: name, row.Role)))
        .GroupBy(row => row.Name)
        .ToDictionary(rows => rows.Key, rows => rows.Aggregate(Role.None, (roles, row) => roles | row.Role));

    private static readonly HashSet<string> AllTells = [.. All.SelectMany(producer => producer.Tells.Split(' '))];

    /// <summary>Classes, parted by spaces, that give a role on any element.</summary>
    protected virtual (string Names, Role Role)[] Classes => [];

    /// <summary>
    /// Tags, classes and attributes with a hyphen, parted by spaces. Only an element that has one of them, or a
    /// vendor's property in its style, is worth <see cref="RolesOf"/>.
    /// </summary>
    protected virtual string Tells => "";

    public static Role RolesOfClasses(string[] names)
    {
        Role roles = Role.None;
        foreach (string name in names)
        {
            roles |= RolesByClass.GetValueOrDefault(name) | (AllTells.Contains(name) ? Role.Telling : Role.None);
        }

        return roles;
    }

    /// <param name="element">An element with its classes and its style.</param>
    /// <param name="known">The roles that its classes give it.</param>
    public static Role RolesByAny(Element element, Role known)
    {
        Role roles = Role.None;
        if ((known & Role.Telling) != 0 || element.Style.HasVendorProperty || HasTellingName(element))
        {
            foreach (Producer producer in All)
            {
                roles |= producer.RolesOf(element);
            }
        }

        return roles;
    }

    public static string? LanguageByAny(Element element) =>
        All.Select(producer => producer.LanguageNamedBy(element)).FirstOrDefault(language => language is not null);

    public static bool TryReadByAny(Element element, Flow flow, TextFormat format, Conversion conversion) =>
        Array.Exists(All, producer => producer.TryRead(element, flow, format, conversion));

    /// <summary>The roles that take more than a class to tell. The element's ancestors have theirs already.</summary>
    protected virtual Role RolesOf(Element element) => Role.None;

    /// <summary>Is asked about a block of code, the <c>code</c> in it, and its wrappers.</summary>
    protected virtual string? LanguageNamedBy(Element element) => null;

    /// <summary>Is asked about the elements that any producer has given <see cref="Role.Own"/>.</summary>
    protected virtual bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion) => false;

    private static bool HasTellingName(Element element)
    {
        foreach (PageAttribute attribute in element.Attributes)
        {
            if (attribute.Name.Contains('-') && AllTells.Contains(attribute.Name))
            {
                return true;
            }
        }

        return element.Name is not ("div" or "span" or "a" or "p") && AllTells.Contains(element.Name);
    }
}
