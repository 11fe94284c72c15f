using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>
/// What is particular to one program that writes HTML. Mostly that is the <see cref="Role"/> that its classes stand for.
/// A page may hold the work of several, so none is ever chosen.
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

    /// <summary>Classes, parted by spaces, that give a role on any element.</summary>
    protected virtual (string Names, Role Role)[] Classes => [];

    /// <summary>A page that has none of these strings is spared <see cref="RolesOf"/>.</summary>
    protected virtual string[] Tells => [];

    public static Producer[] ThatMayHaveMade(string html) => Array.FindAll(
        All,
        producer => Array.Exists(producer.Tells, tell => html.Contains(tell, StringComparison.Ordinal)));

    public static Role RolesOfClasses(string[] names)
    {
        Role roles = Role.None;
        foreach (string name in names)
        {
            roles |= RolesByClass.GetValueOrDefault(name);
        }

        return roles;
    }

    public static string? LanguageByAny(Element element) =>
        All.Select(producer => producer.LanguageNamedBy(element)).FirstOrDefault(language => language is not null);

    public static bool TryReadByAny(Element element, Flow flow, TextFormat format, Conversion conversion) =>
        Array.Exists(All, producer => producer.TryRead(element, flow, format, conversion));

    /// <summary>The roles that take more than a class to tell. The element's ancestors have theirs already.</summary>
    public virtual Role RolesOf(Element element) => Role.None;

    /// <summary>Is asked about a block of code, the <c>code</c> in it, and its wrappers.</summary>
    protected virtual string? LanguageNamedBy(Element element) => null;

    /// <summary>Is asked about the elements that any producer has given <see cref="Role.Own"/>.</summary>
    protected virtual bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion) => false;
}
