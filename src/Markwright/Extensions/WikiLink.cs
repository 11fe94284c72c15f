using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary><c>[[Page]]</c> or <c>[[Page#Part|text]]</c>. Without inlines, readers see the target.</summary>
public sealed record WikiLink : RuleInline
{
    internal static readonly InlineSyntax Syntax = new WikiLinkRule();

    /// <summary>Creates a link.</summary>
    public WikiLink(string target, params NodeList<Inline> inlines)
    {
        Target = target;
        Inlines = inlines;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public WikiLink(string target, in NodeContent? content, params NodeContent?[] more)
        : this(target, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public WikiLink(string target, object? content = null, params object?[] more)
        : this(target, Content.ToInlines(content, more))
    {
    }

    /// <summary>The page and any <c>#part</c>, which is also the destination in HTML.</summary>
    public string Target { get; init => field = Require.NotNull(value); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class WikiLinkRule() : InlineSyntax(typeof(WikiLink), '[')
    {
        public override bool IsLink => true;

        public override void Scan(ref InlineCursor cursor)
        {
            if (WikiBrackets.TryScan(cursor.Text, out WikiBrackets brackets))
            {
                WikiLink link = new(cursor.Text[brackets.Target].ToString());
                cursor.Take(link, brackets.Length, brackets.HasText ? brackets.Text : null);
            }
            else if (cursor.IsUnfinished && WikiBrackets.IsUnfinished(cursor.Text))
            {
                cursor.HoldBack();
            }
        }

        public override Markers? Spell(Node node) => (WikiLink)node switch
        {
            { } link when !WikiBrackets.IsTarget(link.Target) => null,
            { Inlines.Count: 0 } link => new($"[[{link.Target}]]"),
            { } link => new($"[[{link.Target}|", "]]"),
        };

        public override string? TextOf(Node node) => node is WikiLink { Inlines.Count: 0 } link ? link.Target : null;

        public override void StartHtml(Node node, HtmlOutput output)
        {
            // "[[#Getting started]]" names a heading of this page by its text, and "[[#^a]]" a block.
            string target = ((WikiLink)node).Target;
            string url = target is ['#', not '^', ..] ? "#" + output.Options.Html.FragmentFor(target[1..]) : target;
            output.StartTag("a").UntrustedAttributes([new("href", url)]).FinishTag();
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("a");

        public override Node RewriteUrls(Node node, Func<string, string> rewrite)
        {
            var link = (WikiLink)node;
            string target = rewrite(link.Target);
            return target == link.Target ? link : link with { Target = target };
        }

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var link = (WikiLink)node;
            fields["value"] = link.Target;
            JsonObject data = new()
            {
                ["alias"] = link.ToPlainText(),
                ["hName"] = "a",
                ["hProperties"] = new JsonObject { ["href"] = link.Target },
            };
            if (link.Inlines.Count == 0)
            {
                data["hChildren"] = new JsonArray(new JsonObject { ["type"] = "text", ["value"] = link.Target });
            }

            fields["data"] = data;
        }

        // remark-wiki-link has no children, only an alias, which is the target if there is no text.
        public override Node? ReadMdast(JsonObject fields)
        {
            if ((string?)fields["value"] is not { } target)
            {
                return null;
            }

            string alias = (string?)fields["data"]?["alias"] ?? "";
            return alias is "" || alias == target ? new WikiLink(target) : new WikiLink(target, alias);
        }
    }
}
