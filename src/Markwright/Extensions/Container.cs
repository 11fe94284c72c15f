using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>Blocks between <c>:::name Title {attributes}</c> and <c>:::</c>. The title may also be written <c>[Title]</c>.</summary>
public sealed record Container : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new ContainerRule();

    /// <summary>Creates one around its content.</summary>
    public Container(string name, params NodeList<Block> blocks)
    {
        Name = name;
        Blocks = blocks;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Container(string name, in NodeContent? content, params NodeContent?[] more)
        : this(name, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Container(string name, object? content = null, params object?[] more)
        : this(name, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Letters, digits, hyphens and underscores, which become its class. It may be empty if it has attributes.</summary>
    public string Name { get; init => field = Require.NotNull(value); }

    /// <summary>The attributes: <c>id</c> first, then <c>class</c>, then the others.</summary>
    public IReadOnlyList<HtmlAttribute> Attributes
    {
        get;
        init => field = AttributeBlock.Normalize(Require.NotNull(value));
    } = ValueList<HtmlAttribute>.Empty;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class ContainerRule() : BlockSyntax(typeof(Container), ":", BlockShape.FencedContainer)
    {
        private const int ShortestFence = 3;

        public override string MdastType => "containerDirective";

        public override void Scan(ref BlockCursor cursor)
        {
            ReadOnlySpan<char> line = cursor.Line;
            int fence = Characters.SkipRun(line, 0, ':');

            // The directive ":::image source="a.png":::" is all on one line.
            if (fence < ShortestFence || line.EndsWith(":::"))
            {
                return;
            }

            int nameStart = Characters.SkipSpaces(line, fence);
            int nameEnd = ClassNames.SkipName(line, nameStart);
            bool hasAttributes = AttributeBlock.TryReadAtEnd(line, out int brace, out IReadOnlyList<HtmlAttribute> attributes);
            int end = hasAttributes ? Characters.SkipSpacesBack(line, nameEnd, brace) : line.Length;
            Container node = new(line[nameStart..nameEnd].ToString()) { Attributes = hasAttributes ? attributes : [] };
            switch (line[nameEnd..end])
            {
                case []:
                    cursor.Open(node);
                    break;
                case ['[', .., ']'] when node.Name.Length > 0:
                    cursor.Open(node, (nameEnd + 1)..(end - 1));
                    break;
                case [' ' or '\t', ..]:
                    cursor.Open(node, Characters.SkipSpaces(line, nameEnd)..end);
                    break;
            }
        }

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) =>
            line[0] == ':' && !line.ContainsAnyExcept(':') && IsAtLeastAsLong(line.Length, opening);

        public override Markers? Spell(Node node)
        {
            var container = (Container)node;
            string? attributes = AttributeBlock.Spell(container.Attributes);
            bool hasUsableName = ClassNames.IsName(container.Name)
                || container is { Name: "", Title: null, Attributes.Count: > 0 };
            if (attributes is null || !hasUsableName)
            {
                return null;
            }

            string fence = new(':', FenceLength(container));
            string start = fence + container.Name;
            return container.Title switch
            {
                null => new(start + attributes, fence),
                { } title when attributes is "" && CanStandBare(title) => new(start + " ", fence),
                _ => new(start + "[", fence) { AfterTitle = "]" + attributes },
            };
        }

        public override void StartHtml(Node node, HtmlOutput output)
        {
            var container = (Container)node;
            output.StartTag("div");
            if (container.Name.Length > 0)
            {
                output.Attribute("class", ClassNames.Clean(container.Name));
            }

            output.UntrustedAttributes(container.Attributes).WriteRaw("\n");
            if (container.Title is { Inlines.Count: > 0 } title)
            {
                output.StartTag("p").Attribute("class", "container-title").WriteInlines(title.Inlines).EndTag("p").WriteRaw("\n");
            }
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("div");

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var container = (Container)node;
            fields["name"] = container.Name;
            fields["attributes"] = MdastAttributes.Write(container.Attributes);
        }

        public override Node ReadMdast(JsonObject fields) =>
            new Container((string?)fields["name"] ?? "") { Attributes = MdastAttributes.Read(fields["attributes"]) };

        private static bool IsAtLeastAsLong(int length, ReadOnlySpan<char> opening) =>
            length >= opening.Length || opening[..(length + 1)].ContainsAnyExcept(':');

        /// <summary>Without brackets, the end of <c>Use {x}</c> would be attributes, and that of <c>a :::</c> a closing fence.</summary>
        private static bool CanStandBare(BlockTitle title) =>
            title.Inlines is [.., not Attributed]
            && title.ToPlainText() is [not (' ' or '\t' or '\n'), ..] and [.., not ('}' or ':' or ' ' or '\t' or '\n')];

        /// <summary>Longer than the fence of any container in it, and than any line of colons that is kept verbatim.</summary>
        private static int FenceLength(Container container)
        {
            int length = ShortestFence;
            foreach ((Block inner, int depth) in FencedContent.Of(container))
            {
                int own = inner is Container ? ShortestFence : LongestLineOfColons(FencedContent.VerbatimLinesOf(inner));
                length = own >= ShortestFence ? Math.Max(length, own + depth) : length;
            }

            return length;
        }

        private static int LongestLineOfColons(ReadOnlySpan<char> lines)
        {
            if (!lines.Contains(":::", StringComparison.Ordinal))
            {
                return 0;
            }

            int longest = 0;
            foreach (Range range in lines.Split('\n'))
            {
                ReadOnlySpan<char> line = lines[range].Trim(" \t");
                longest = line.ContainsAnyExcept(':') ? longest : Math.Max(longest, line.Length);
            }

            return longest;
        }
    }
}
