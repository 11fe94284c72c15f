using Markwright.Import.Pages;

namespace Markwright.Import.Articles;

/// <summary>Weighs each element of a page in one walk, and credits running text to the elements around it.</summary>
/// <param name="trustsNames">Whether what is named as the frame of a site is left out.</param>
/// <param name="limits">The page's limits.</param>
internal sealed class Scale(bool trustsNames, PageLimits limits)
{
    /// <summary>A shorter text is a label.</summary>
    private const int ShortestSentence = 20;

    private const int LettersPerPoint = 85;

    /// <summary>One long paragraph, such as a legal notice, must not outweigh several.</summary>
    private const int MostPointsForLength = 3;

    /// <summary>A link within the page, as in a table of contents, is less of a sign of a menu.</summary>
    private const double ShareOfLocalLink = 0.3;

    /// <summary>What a paragraph's parent gets of its credit, and each element further out.</summary>
    private static readonly double[] Shares = [1, 1 / 2.0, 1 / 6.0, 1 / 9.0, 1 / 12.0];

    public List<Weight> All { get; } = [];

    public Weight Weigh(Element element, Weight? parent = null, bool isInText = false)
    {
        limits.CheckStack();
        Weight weight = new(element, parent);
        weight.IsFrame = parent is not null && !isInText && IsFrame(weight);
        if (weight.IsFrame)
        {
            return weight;
        }

        All.Add(weight);
        isInText |= element.Name is "pre" or "code" or "p" or "th" || element.IsHeading || element.Is(Role.Code);
        foreach (PageNode node in element.Children)
        {
            if (node is PageText text)
            {
                Count(text.Span, weight);
            }
            else if (node is Element { IsShown: true, Name: not "noscript" } child)
            {
                Weight inner = Weigh(child, weight, isInText);
                weight.Children.Add(inner);
                weight.Include(inner);
            }
        }

        if (element.Name == "a" && element.Has("href"))
        {
            weight.LinkedLetters = weight.Letters * (element.ValueOf("href") is ['#', _, ..] ? ShareOfLocalLink : 1);
        }

        Credit(weight);
        return weight;
    }

    private static void Count(ReadOnlySpan<char> text, Weight weight)
    {
        (int letters, int commas) = (0, 0);
        foreach (char character in text)
        {
            // An ideograph says as much as a few letters.
            letters += character switch { <= ' ' or '\u00A0' => 0, >= '\u2E80' and <= '\uD7AF' => 2, _ => 1 };
            commas += character is ',' or '，' or '、' or '،' ? 1 : 0;
        }

        weight.Letters += letters;
        weight.LooseLetters += letters;
        weight.Commas += commas;
        weight.LooseCommas += commas;
    }

    private static void Credit(Weight block)
    {
        if (!block.Element.Is(Role.Block)
            || block.Element.Name is "li" or "h1"
            || block.LooseLetters < ShortestSentence)
        {
            return;
        }

        // Text that stands loose among blocks, or between breaks, is several paragraphs of the element itself.
        bool isParagraph = block.Element.Name is "p" or "pre"
            || (!block.HoldsBlocks && block.Children.Count(IsBreak) < 4);
        int length = block.LooseLetters / LettersPerPoint;
        double points = 2 + block.LooseCommas + (isParagraph ? Math.Min(length, MostPointsForLength) : length);
        Weight? outer = isParagraph ? block.Parent : block;
        for (int level = 0; level < Shares.Length && outer is not null; level++)
        {
            outer.Credit += points * Shares[level];
            outer = outer.Parent;
        }
    }

    private static bool IsBreak(Weight weight) => weight.Element.Name == "br";

    private bool IsFrame(Weight weight)
    {
        // The names of a link or a span are about its look, as are those that a typesetter gives a formula.
        bool isBox = weight.Element.Is(Role.Block) && !weight.IsExhibit;
        bool isNamedSo = (weight.Hint & (Hint.Frame | Hint.Column)) == Hint.Frame
            || (weight.IsInBody && weight.Bias < 0);
        return trustsNames && (Hints.IsFrame(weight.Element) || (isBox && isNamedSo));
    }
}
