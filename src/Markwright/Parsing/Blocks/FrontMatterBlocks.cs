using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>YAML or TOML front matter. Without a closing line, or with a blank first line, it is ordinary Markdown.</summary>
internal static class FrontMatterBlocks
{
    /// <summary>Reads front matter at the line after <paramref name="top"/>, and moves that past it.</summary>
    public static void TryRead(BlockTree tree, ref Line top)
    {
        Line line = top;
        if (line.Text[line.Next..] is not ['-' or '+', ..] || !line.MoveNext() || !(IsFence(line, "---") || IsFence(line, "+++")))
        {
            return;
        }

        bool isToml = line.First == '+';
        int start = line.Position;
        int contentStart = line.Next;
        if (!line.MoveNext() || line.IsBlank || Closes(line, isToml))
        {
            return;
        }

        for (int contentEnd = line.End; line.MoveNext(); contentEnd = line.End)
        {
            if (Closes(line, isToml))
            {
                ref BlockRecord matter = ref tree.Add(NodeKind.FrontMatter, start, line.End);
                matter.Flags = isToml ? EventFlags.Toml : EventFlags.None;
                matter.Content = new(contentStart, contentEnd - contentStart);
                if (line.Text[contentStart..contentEnd].Contains('\r'))
                {
                    tree.SetDetail(ref matter, Lines.Normalize(line.Text[contentStart..contentEnd].ToString()));
                }

                top = line;
                return;
            }
        }
    }

    private static bool Closes(in Line line, bool isToml) => isToml ? IsFence(line, "+++") : IsFence(line, "---") || IsFence(line, "...");

    private static bool IsFence(in Line line, string fence) => line.Text[line.Position..line.ContentEnd].SequenceEqual(fence);
}
