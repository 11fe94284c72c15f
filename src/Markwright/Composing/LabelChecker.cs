using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Syntax.Building;
using Markwright.Writing;

namespace Markwright.Composing;

/// <summary>Finds the labels of a tree that are defined twice or not at all.</summary>
internal static class LabelChecker
{
    public static IEnumerable<MarkdownProblem> Check(Node root)
    {
        DefinitionIndex definitions = DefinitionIndex.Of(root);
        NodePaths paths = new(root);
        HashSet<Label> defined = [];
        foreach (Node node in root.SelfAndDescendants())
        {
            bool isFirst = node is not (LinkDefinition or FootnoteDefinition) || defined.Add(Label.Of(node)!.Value);
            if (!isFirst)
            {
                yield return new(ErrorCodes.DuplicateLabel, $"{Label.Of(node)} is defined already.", paths.Of(node));
            }

            foreach (Label label in UndefinedIn(node, definitions))
            {
                yield return new(ErrorCodes.UndefinedLabel, $"{label} is not defined.", paths.Of(node));
            }
        }
    }

    private static List<Label> UndefinedIn(Node node, DefinitionIndex definitions) => node switch
    {
        Reference { Fallback: null } or FootnoteReference when definitions.Find(node) is null => [Label.Of(node)!.Value],
        Text { IsPristine: true } text => FailedReferences(text.Raw, text.Source!.Options?.Flavor.Footnotes ?? false),
        _ => [],
    };

    /// <summary>
    /// The parser reads a reference without a definition as text. An author who typed <c>[a][b]</c>, <c>[a][]</c> or
    /// <c>[^a]</c> meant one, while a lone <c>[a]</c> is mostly just brackets.
    /// </summary>
    private static List<Label> FailedReferences(ReadOnlySpan<char> source, bool hasFootnotes)
    {
        List<Label> labels = [];
        bool followsBracket = false;
        for (int index = 0; index < source.Length; index++)
        {
            int length = Labels.Scan(source[index..]);
            if (length > 0)
            {
                bool isFootnote = hasFootnotes && Labels.ScanFootnote(source[index..]) > 0;
                if (isFootnote || followsBracket || source[(index + length)..].StartsWith("[]"))
                {
                    int start = index + (isFootnote ? "[^" : "[").Length;
                    labels.Add(new(new(Lines.Join(source[start..(index + length - 1)].ToString())), isFootnote));
                }

                index += length - 1;
            }

            followsBracket = source[index] == ']';
            index += Escapes.IsEscape(source, index) ? 1 : 0;
        }

        return labels;
    }
}
