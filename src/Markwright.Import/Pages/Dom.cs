using System.Buffers;
using System.Globalization;
using AngleSharp.Dom;

namespace Markwright.Import.Pages;

/// <summary>Questions about AngleSharp's elements.</summary>
internal static class Dom
{
    /// <summary>What HTML counts as whitespace. A no-break space is not.</summary>
    public const string Whitespace = " \t\n\r\f";

    private static readonly SearchValues<char> WhitespaceValues = SearchValues.Create(Whitespace);

    /// <summary>Whether it has any of the classes. <see cref="IElement.ClassList"/> is quadratic in their number.</summary>
    public static bool HasClass(this IElement element, params ReadOnlySpan<string> names) => HasWord(element.ClassName, names);

    public static bool HasWord(ReadOnlySpan<char> list, ReadOnlySpan<string> words)
    {
        while (!list.IsEmpty)
        {
            int space = list.IndexOfAny(WhitespaceValues);
            ReadOnlySpan<char> first = space < 0 ? list : list[..space];
            foreach (string word in words)
            {
                if (first.SequenceEqual(word))
                {
                    return true;
                }
            }

            list = space < 0 ? [] : list[(space + 1)..];
        }

        return false;
    }

    /// <summary>The rest of its first class that starts with a prefix: <c>cs</c> for <c>language-cs</c>.</summary>
    public static string? ClassAfter(this IElement element, string prefix)
    {
        ReadOnlySpan<char> classes = element.ClassName;
        foreach (Range range in classes.SplitAny(WhitespaceValues))
        {
            ReadOnlySpan<char> name = classes[range];
            if (name.Length > prefix.Length && name.StartsWith(prefix, StringComparison.Ordinal))
            {
                return name[prefix.Length..].ToString();
            }
        }

        return null;
    }

    /// <summary>Whether an attribute has a value, in any letter case.</summary>
    public static bool Has(this IElement element, string attribute, string value) =>
        value.Equals(element.GetAttribute(attribute), StringComparison.OrdinalIgnoreCase);

    public static int? Integer(this IElement element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>
    /// Whether it looks as a Markdown renderer writes it. If so it is kept when it is empty, since an author meant that.
    /// Other empty elements are spacers and icons.
    /// </summary>
    public static bool IsPlain(this IElement element) => element.Attributes.All(attribute => attribute.Name == "align");

    /// <summary>The child elements. <see cref="IParentNode.Children"/> counts from the start for each index.</summary>
    public static IEnumerable<IElement> Elements(this IElement parent) => parent.ChildNodes.OfType<IElement>();

    /// <summary>All elements inside it, in page order.</summary>
    public static IEnumerable<IElement> AllElements(this INode root)
    {
        Stack<INode> waiting = new([root]);
        while (waiting.TryPop(out INode? node))
        {
            if (node != root)
            {
                yield return (IElement)node;
            }

            INodeList children = node.ChildNodes;
            for (int index = children.Length - 1; index >= 0; index--)
            {
                if (children[index].NodeType == NodeType.Element)
                {
                    waiting.Push(children[index]);
                }
            }
        }
    }
}
