using System.ComponentModel;
using Markwright.Binding;
using Markwright.Engines;
using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>
/// A program that builds pages from Markdown, and reads it in its own way. Formatting copies what the engine of the
/// flavor might read otherwise, and the writer uses only spellings that it understands. There is one instance of each.
/// </summary>
[TypeConverter(typeof(EngineNameConverter))]
public abstract class SiteEngine
{
    private protected SiteEngine()
    {
    }

    /// <summary>Every engine. Where one folder holds the markers of several, the first wins.</summary>
    public static IReadOnlyList<SiteEngine> All => field ??= new ValueList<SiteEngine>(MarkdownFlavor.Engines());

    /// <summary>Its name in lower case, which is also that of its flavor on the command line.</summary>
    public abstract string Name { get; }

    /// <summary>The flavor with this engine, and with the syntax that it reads turned on.</summary>
    public MarkdownFlavor Flavor => Switches with { Engine = this };

    /// <summary>
    /// The extensions, each with its dot, of the files that are this engine's whatever site they are in.
    /// </summary>
    public virtual IReadOnlyList<string> FileExtensions => [];

    /// <summary>Where it reads the syntax of a switch in a way of its own.</summary>
    internal Reading Reading => field ??= CreateReading();

    /// <summary>How it is written for.</summary>
    internal Dialect Dialect => field ??= CreateDialect();

    /// <summary>What formatting copies for it.</summary>
    internal Caution Caution => field ??= CreateCaution() with { Dialect = Dialect };

    /// <summary>Whether its marker often lies inside a site that another engine builds.</summary>
    internal virtual bool YieldsToOuterSite => false;

    private protected abstract MarkdownFlavor Switches { get; }

    /// <summary>
    /// Looks for syntax that hardly anyone writes who does not write for this engine. With
    /// <see cref="MarkdownOptions.GuessEngine"/>, formatting gives a page that has some this engine's caution.
    /// </summary>
    /// <returns>The place of the first such tell outside code, or null if the page has none.</returns>
    public SourcePosition? FindTell(string markdown)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        bool hasTell = TellFinder.Instance.Find(new(markdown)).TryGetValue(this, out (int Start, int End) first);
        return hasTell ? new SourceText(markdown).PositionOf(first.Start, first.End) : null;
    }

    /// <summary>Its <see cref="Name"/>.</summary>
    public sealed override string ToString() => Name;

    /// <summary>The file or folder that makes a folder the root of one of its sites, or null.</summary>
    internal virtual string? FindMarker(SiteFolder folder) => null;

    /// <summary>Whether the settings of the site with this marker make every line ending a break.</summary>
    internal virtual bool HasHardWraps(SiteFolder folder, string marker) => false;

    // These are methods, since the configuration binder's generator names the type of every virtual property, even of
    // an internal one, in the user's code.

    /// <summary>What gives away a page that was written for it.</summary>
    internal abstract Tell[] CreateTells();

    private protected virtual Reading CreateReading() => Reading.Usual;

    private protected abstract Dialect CreateDialect();

    private protected abstract Caution CreateCaution();
}
