namespace Markwright;

/// <summary>The site generators that have a flavor.</summary>
internal enum SiteEngine
{
    /// <summary>No site: CommonMark or GitHub.</summary>
    None,
    MkDocs,
    DocFx,
    VitePress,
    Docusaurus,
    Jekyll,
    Hugo,
    Obsidian,
}
