using System.Text;
using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary><c>![[image.png]]</c> or <c>![[image.png|description]]</c>.</summary>
public sealed record WikiEmbed : RuleInline
{
    internal static readonly InlineSyntax Syntax = new WikiEmbedRule();

    /// <summary>Creates an embedded image.</summary>
    public WikiEmbed(string target, string? description = null)
    {
        Target = target;
        Description = description;
    }

    /// <summary>The file, which is also the source in HTML.</summary>
    public string Target { get; init => field = Require.NotNull(value); }

    /// <summary>The plain text after the pipe. Without it, the target describes the image.</summary>
    public string? Description { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class WikiEmbedRule() : InlineSyntax(typeof(WikiEmbed), '!')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            ReadOnlySpan<char> text = cursor.Text[1..];
            if (WikiBrackets.TryScan(text, out WikiBrackets brackets))
            {
                string? description = brackets.HasText ? Escapes.Decode(text[brackets.Text]) : null;
                cursor.Take(new WikiEmbed(text[brackets.Target].ToString(), description), 1 + brackets.Length);
            }
        }

        public override Markers? Spell(Node node) => (WikiEmbed)node switch
        {
            { } embed when !WikiBrackets.IsTarget(embed.Target) => null,
            { Description: { } description } embed => new($"![[{embed.Target}|{Escape(description)}]]"),
            { } embed => new($"![[{embed.Target}]]"),
        };

        public override string TextOf(Node node)
        {
            var embed = (WikiEmbed)node;
            return embed.Description ?? embed.Target;
        }

        public override void WriteHtml(Node node, HtmlOutput output)
        {
            var embed = (WikiEmbed)node;
            Reading reading = Reading.Of(output.Options.Flavor);
            ReadOnlySpan<char> description = embed.Description;
            HtmlAttribute[] size = reading.SizesImages ? ImageSize.Read(description, out description) : [];
            string text = description.IsEmpty ? embed.Target : description.ToString();
            string tag = reading.EmbedsAnyFile ? TagFor(embed.Target) : "img";
            output.StartTag(tag);
            switch (tag)
            {
                case "img":
                    output.UrlAttribute("src", embed.Target).Attribute("alt", text);
                    output.UntrustedAttributes(size).SelfCloseTag();
                    break;
                case "a":
                    output.Attribute("class", "embed").UntrustedAttributes([new("href", embed.Target)]);
                    output.WriteText(text).EndTag(tag);
                    break;
                default:
                    output.UrlAttribute("src", embed.Target).Attribute("controls").UntrustedAttributes(size);
                    output.WriteText(text).EndTag(tag);
                    break;
            }
        }

        public override Node RewriteUrls(Node node, Func<string, string> rewrite)
        {
            var embed = (WikiEmbed)node;
            string target = rewrite(embed.Target);
            return target == embed.Target ? embed : embed with { Target = target };
        }

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var embed = (WikiEmbed)node;
            fields["value"] = embed.Target;
            fields["alt"] = embed.Description;
            fields["data"] = new JsonObject
            {
                ["hName"] = "img",
                ["hProperties"] = new JsonObject { ["src"] = embed.Target, ["alt"] = TextOf(node) },
                ["hChildren"] = new JsonArray(),
            };
        }

        public override Node? ReadMdast(JsonObject fields) =>
            (string?)fields["value"] is { } target ? new WikiEmbed(target, (string?)fields["alt"]) : null;

        /// <summary>Another page cannot be shown in this one, so it gets a link.</summary>
        private static string TagFor(string target)
        {
            string file = target.Split('#', '?')[0];
            return Unicode.ToLower(file[Math.Max(file.LastIndexOf('.'), 0)..]) switch
            {
                ".avif" or ".bmp" or ".gif" or ".jpeg" or ".jpg" or ".png" or ".svg" or ".webp" => "img",
                ".3gp" or ".flac" or ".m4a" or ".mp3" or ".ogg" or ".wav" => "audio",
                ".mkv" or ".mov" or ".mp4" or ".ogv" or ".webm" => "video",
                _ => "a",
            };
        }

        private static string Escape(string description)
        {
            StringBuilder text = new();
            for (int index = 0; index < description.Length; index++)
            {
                char c = description[index];
                _ = c switch
                {
                    '\n' or '\r' => text.Append("&#").Append((int)c).Append(';'),
                    '[' or ']' or '\\' => text.Append('\\').Append(c),
                    '&' when Entities.Scan(description.AsSpan(index), out _) > 0 => text.Append("\\&"),
                    _ => text.Append(c),
                };
            }

            return text.ToString();
        }
    }
}
