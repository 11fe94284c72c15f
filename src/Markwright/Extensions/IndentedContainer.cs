using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>
/// <c>!!! note "Title"</c>, or the folding <c>??? note</c> and <c>???+ note</c>, above an indented body. Without a
/// title, readers see its first name with a capital letter; with an empty one, they see none.
/// </summary>
public sealed record IndentedContainer : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new IndentedContainerRule();

    /// <summary>Creates one around its content.</summary>
    public IndentedContainer(string name, params NodeList<Block> blocks)
    {
        Name = name;
        Blocks = blocks;
    }

    /// <summary>
    /// Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public IndentedContainer(string name, in NodeContent? content, params NodeContent?[] more)
        : this(name, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public IndentedContainer(string name, object? content = null, params object?[] more)
        : this(name, Content.ToBlocks(content, more))
    {
    }

    /// <summary>One or more words, such as <c>note inline</c>, which become its classes. One that folds needs none.</summary>
    public string Name { get; init => field = string.Join(' ', Require.NotNull(value).Split(' ', StringSplitOptions.RemoveEmptyEntries)); }

    /// <summary>Whether readers can fold it.</summary>
    public AdmonitionFold Fold { get; init; }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private string[] Names => Name.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private bool Folds => Fold != AdmonitionFold.None;

    private sealed class IndentedContainerRule() : BlockSyntax(typeof(IndentedContainer), "!?", BlockShape.IndentedContainer)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            ReadOnlySpan<char> line = cursor.Line;
            AdmonitionFold? fold = line switch
            {
                ['!', '!', '!', ..] => AdmonitionFold.None,
                ['?', '?', '?', '+', ..] => AdmonitionFold.Open,
                ['?', '?', '?', ..] => AdmonitionFold.Closed,
                _ => null,
            };
            if (fold is null)
            {
                return;
            }

            int namesStart = MarkerOf(fold.Value).Length;
            int namesEnd = SkipNames(line, namesStart);
            IndentedContainer node = new(line[namesStart..namesEnd].ToString()) { Fold = fold.Value };
            bool hasName = node.Name.Length > 0;
            if (namesEnd == line.Length && hasName)
            {
                cursor.Open(node);
            }
            else if (line[(namesEnd - 1)..] is [' ', '"', .., '"'] && (hasName || node.Folds))
            {
                cursor.Open(node, (namesEnd + 1)..^1);
            }
        }

        public override Markers? Spell(Node node)
        {
            var container = (IndentedContainer)node;
            bool mayLackName = container.Folds && container.Title is not null;
            if (!container.Names.All(ClassNames.IsName) || (container.Name is "" && !mayLackName))
            {
                return null;
            }

            string start = $"{MarkerOf(container.Fold)} {container.Name}".TrimEnd();
            return container.Title is null ? new(start) : new(start + " \"") { AfterTitle = "\"" };
        }

        public override void StartHtml(Node node, HtmlOutput output)
        {
            var container = (IndentedContainer)node;
            string[] names = [.. container.Names.Select(name => Unicode.ToLower(ClassNames.Clean(name)))];
            NodeList<Inline> title = container.Title?.Inlines ?? DefaultTitle(names);
            if (container.Folds)
            {
                StartDetails(output, names, container.Fold);
                output.StartTag("summary").WriteInlines(title).EndTag("summary").WriteRaw("\n");
                return;
            }

            output.StartTag("div").Attribute("class", string.Join(' ', ["admonition", .. names])).WriteRaw("\n");
            if (title.Count > 0)
            {
                output.StartTag("p").Attribute("class", "admonition-title").WriteInlines(title).EndTag("p").WriteRaw("\n");
            }
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag(((IndentedContainer)node).Folds ? "details" : "div");

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var container = (IndentedContainer)node;
            fields["name"] = container.Name;
            if (container.Folds)
            {
                fields["fold"] = container.Fold == AdmonitionFold.Open ? "open" : "closed";
            }
        }

        public override Node ReadMdast(JsonObject fields) => new IndentedContainer((string?)fields["name"] ?? "")
        {
            Fold = (string?)fields["fold"] switch
            {
                "open" => AdmonitionFold.Open,
                "closed" => AdmonitionFold.Closed,
                _ => AdmonitionFold.None,
            },
        };

        private static string MarkerOf(AdmonitionFold fold) => fold switch
        {
            AdmonitionFold.Open => "???+",
            AdmonitionFold.Closed => "???",
            _ => "!!!",
        };

        /// <summary>Skips the names, and the spaces around them.</summary>
        private static int SkipNames(ReadOnlySpan<char> line, int index)
        {
            int start;
            do
            {
                start = index;
                index = ClassNames.SkipName(line, Characters.SkipRun(line, start, ' '));
            }
            while (index > start);
            return index;
        }

        private static NodeList<Inline> DefaultTitle(string[] names) =>
            names is [[char first, .. string rest], ..] ? [Unicode.ToUpper(first) + rest] : [];

        private static void StartDetails(HtmlOutput output, string[] names, AdmonitionFold fold)
        {
            output.StartTag("details");
            if (names.Length > 0)
            {
                output.Attribute("class", string.Join(' ', names));
            }

            if (fold == AdmonitionFold.Open)
            {
                output.Attribute("open", "open");
            }

            output.WriteRaw("\n");
        }
    }
}
