using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary><c>=== "Title"</c> above an indented body. Tabs that follow each other are one set.</summary>
public sealed record ContentTab : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new ContentTabRule();

    /// <summary>Creates one around its content.</summary>
    public ContentTab(BlockTitle title, params NodeList<Block> blocks)
    {
        Title = title;
        Blocks = blocks;
    }

    /// <summary>
    /// Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public ContentTab(BlockTitle title, in NodeContent? content, params NodeContent?[] more)
        : this(title, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public ContentTab(BlockTitle title, object? content = null, params object?[] more)
        : this(title, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Whether it is the one of its set that is shown first: <c>===+</c>.</summary>
    public bool IsSelected { get; init; }

    /// <summary>Whether it starts a new set even directly after another tab: <c>===!</c>.</summary>
    public bool StartsSet { get; init; }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class ContentTabRule() : BlockSyntax(typeof(ContentTab), "=", BlockShape.IndentedContainer)
    {
        private const string Marker = "===";

        public override void Scan(ref BlockCursor cursor)
        {
            ReadOnlySpan<char> line = cursor.Line;
            int space = line.StartsWith(Marker) ? line.IndexOf(' ') : -1;
            if (space < 0)
            {
                return;
            }

            ReadOnlySpan<char> flags = line[Marker.Length..space];
            int quote = Characters.SkipRun(line, space, ' ');
            if (flags is "" or "+" or "!" or "+!" or "!+" && line[quote..] is ['"', .., '"'])
            {
                ContentTab tab = new(new BlockTitle()) { IsSelected = flags.Contains('+'), StartsSet = flags.Contains('!') };
                cursor.Open(tab, (quote + 1)..^1);
            }
        }

        public override Markers? Spell(Node node)
        {
            var tab = (ContentTab)node;
            string selected = tab.IsSelected ? "+" : "";
            string startsSet = tab.StartsSet ? "!" : "";
            return new($"{Marker}{selected}{startsSet} \"") { AfterTitle = "\"" };
        }

        public override void StartHtml(Node node, HtmlOutput output)
        {
            output.StartTag("div").Attribute("class", "tabbed-set").WriteRaw("\n");
            output.StartTag("label").WriteInlines(((ContentTab)node).Title?.Inlines ?? []).EndTag("label").WriteRaw("\n");
            output.StartTag("div").Attribute("class", "tabbed-content").WriteRaw("\n");
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("div").WriteRaw("\n").EndTag("div");

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var tab = (ContentTab)node;
            fields["selected"] = tab.IsSelected;
            fields["startsSet"] = tab.StartsSet;
        }

        public override Node ReadMdast(JsonObject fields) => new ContentTab(new BlockTitle())
        {
            IsSelected = (bool?)fields["selected"] ?? false,
            StartsSet = (bool?)fields["startsSet"] ?? false,
        };
    }
}
