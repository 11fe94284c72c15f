using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>YAML or TOML front matter. Without a closing line it is ordinary Markdown.</summary>
internal static class FrontMatterParser
{
    /// <summary>Reads front matter at the line after <paramref name="top"/>, and moves that past it.</summary>
    public static void TryRead(BlockTree tree, ref Line top)
    {
        Reading reading = Reading.Of(tree.Context.Flavor);
        int start = reading.SkipsToFrontMatter ? Characters.SkipSeparators(top.Text, top.Next) : top.Next;
        if (top.Text[start..] is not ['-' or '+', ..])
        {
            return;
        }

        Line line = top;
        while (line.Next <= start)
        {
            line.MoveNext();
        }

        if (line.Indent > 0 || !FrontMatterSyntax.Opens(line.Content, reading))
        {
            return;
        }

        bool isToml = line.First == '+';
        Slice content = new(line.Next, 0);
        while (line.MoveNext())
        {
            if (FrontMatterSyntax.Closes(line.Text[line.Position..line.End], isToml))
            {
                if (FrontMatterSyntax.CanHold(line.Text.Slice(content.Start, content.Length), isToml))
                {
                    Add(tree, start, line.End, content, isToml);
                    top = line;
                }

                return;
            }

            content = content with { Length = line.End - content.Start };
        }

        // Front matter that is still arriving shows nothing.
        if (tree.Context.Options.Partial && FrontMatterSyntax.MayStartWith(line.Text[content.Start..], isToml))
        {
            top = line;
        }
    }

    private static void Add(BlockTree tree, int start, int end, Slice content, bool isToml)
    {
        ref BlockRecord matter = ref tree.Add(NodeKind.FrontMatter, start, end);
        matter.Flags = isToml ? EventFlags.Toml : EventFlags.None;
        matter.Content = content;

        ReadOnlySpan<char> lines = tree.Context.Text.AsSpan(content.Start, content.Length);
        if (lines.Contains('\r'))
        {
            tree.SetDetail(ref matter, Lines.Normalize(lines.ToString()));
        }
    }
}
