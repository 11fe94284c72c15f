using System.Text.Json.Nodes;
using Markwright;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary><c>[[Page]]</c>.</summary>
public sealed record WikiLink(string Page) : RuleInline
{
    public static InlineSyntax Syntax { get; } = new WikiLinkSyntax();

    public override SyntaxRule Rule => Syntax;

    private sealed class WikiLinkSyntax() : InlineSyntax(typeof(WikiLink), '[')
    {
        public override bool IsLink => true;

        public override void Scan(ref InlineCursor cursor)
        {
            ReadOnlySpan<char> rest = cursor.Text.StartsWith("[[") ? cursor.Text[2..] : "";
            int end = rest.IndexOfAny("[]\n");
            if (end > 0 && rest[end..].StartsWith("]]"))
            {
                cursor.Take(new WikiLink(rest[..end].ToString()), "[[]]".Length + end);
            }
        }

        public override string TextOf(Node node) => ((WikiLink)node).Page;

        public override Markers? Spell(Node node) =>
            TextOf(node) is [_, ..] page && !page.AsSpan().ContainsAny("[]\r\n")
                ? new($"[[{page}]]")
                : throw new MarkdownWriteException("bad-page-name", $"\"{TextOf(node)}\" cannot be the name of a page.");

        public override void StartHtml(Node node, HtmlOutput output) =>
            output.StartTag("a").UrlAttribute("href", "/wiki/" + Uri.EscapeDataString(TextOf(node)));

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("a");

        public override Node ReadMdast(JsonObject fields) => new WikiLink((string?)fields["value"] ?? "");
    }
}
