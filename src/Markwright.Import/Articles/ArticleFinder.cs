using Markwright.Import.Pages;

namespace Markwright.Import.Articles;

/// <summary>
/// Finds the article of a page, as the reader view of a browser does: the element with the most running text and the
/// fewest links, and its like beside it. Every step is one walk over the page.
/// </summary>
internal static class ArticleFinder
{
    /// <summary>With fewer letters than this, the names that the site gives its elements may have misled.</summary>
    private const int ShortestArticle = 400;

    /// <summary>
    /// The elements that are the article, in page order. What is in them and no part of it is removed.
    /// </summary>
    public static List<Element> Find(List<Element> parts, PageLimits limits)
    {
        Scale trusting = new(trustsNames: true, limits);
        List<Weight> page = Weigh(parts, trusting);
        List<Weight> article = FindRunningText(trusting) ?? FindDeclared(page);
        if (LettersOf(article) < ShortestArticle)
        {
            Scale doubting = new(trustsNames: false, limits);
            Weigh(parts, doubting);
            List<Weight> second = FindRunningText(doubting) ?? [];
            bool isFarLonger = LettersOf(second) > 2 * Math.Max(ShortestArticle, LettersOf(article));
            bool isOnlyText = article.Count == 0 && !second.TrueForAll(LiesInFrame);
            article = isOnlyText || isFarLonger ? second : article;
        }

        // What is left without the frame is the article, unless the frame is all there is.
        if (article.Count == 0 && page.Exists(part => part.Letters > 0))
        {
            article = page;
        }

        int letters = LettersOf(article);
        foreach (Weight part in article)
        {
            Clutter.RemoveFrom(part, letters);
        }

        return article.Count == 0 ? parts : article.ConvertAll(part => part.Element);
    }

    private static int LettersOf(List<Weight> parts) => parts.Sum(part => part.Letters - (int)part.LinkedLetters);

    private static List<Weight> Weigh(List<Element> parts, Scale scale) =>
        [.. parts.Where(part => part.IsShown).Select(part => scale.Weigh(part))];

    private static bool LiesInFrame(Weight weight) =>
        AncestorsOf(weight).Prepend(weight).Any(outer => Hints.IsFrame(outer.Element));

    /// <summary>The outermost elements that say they are the article, if they hold most of the page's text.</summary>
    private static List<Weight> FindDeclared(List<Weight> page)
    {
        List<Weight> declared = [];
        Stack<Weight> waiting = new(Enumerable.Reverse(page));
        while (waiting.Count > 0)
        {
            Weight weight = waiting.Pop();
            bool saysSo = weight.Element.Name == "article" || (weight.Hint & (Hint.Body | Hint.Main)) != 0;
            if (saysSo && !weight.IsFrame)
            {
                declared.Add(weight);
                continue;
            }

            foreach (Weight child in Enumerable.Reverse(weight.Children))
            {
                waiting.Push(child);
            }
        }

        return LettersOf(declared) > LettersOf(page) / 2 ? declared : [];
    }

    /// <summary>The elements around the best of the sentences, or null if the page has none.</summary>
    private static List<Weight>? FindRunningText(Scale scale)
    {
        List<Weight> best =
            [.. scale.All.Where(weight => weight.Score > 0).OrderByDescending(weight => weight.Score).Take(5)];
        return best.Count == 0 ? null : Around(Widen(AroundRivals(best)));
    }

    private static IEnumerable<Weight> AncestorsOf(Weight weight)
    {
        for (Weight? outer = weight.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    /// <summary>An article that advertisements cut into pieces has several that score about the same.</summary>
    private static Weight AroundRivals(List<Weight> best)
    {
        List<Weight> rivals = [.. best.Skip(1).Where(rival => rival.Score >= 0.75 * best[0].Score)];
        Weight? around = AncestorsOf(best[0])
            .Where(outer => outer.Parent is not null)
            .FirstOrDefault(outer => rivals.Count(rival => AncestorsOf(rival).Contains(outer)) >= 3);
        return around ?? best[0];
    }

    /// <summary>Goes outwards while that adds nothing, or adds more of the same, such as the other sections.</summary>
    private static Weight Widen(Weight top)
    {
        Weight widest = top;
        int steps = 0;
        for (Weight inner = top; inner.Parent is { } outer && steps < 4; inner = outer)
        {
            if (inner == widest && inner.Hint.HasFlag(Hint.Main))
            {
                break;
            }

            bool isWrapper = outer.Letters == inner.Letters;
            steps += isWrapper ? 0 : 1;
            bool hasMore = outer.Children.Exists(other => IsMoreOf(inner, other))
                || outer.Children.Count(IsParagraph) > 2;
            if ((isWrapper && inner == widest) || hasMore || IsSection(inner))
            {
                (widest, steps) = (outer, 0);
            }
        }

        return widest;
    }

    /// <summary>A section of a manual is never all of it.</summary>
    private static bool IsSection(Weight weight) =>
        (weight.Element.Name is "section" or "dd" or "dl" or "details" || weight.Element.HasClass("section"))
        && weight.Parent!.Children.Exists(other =>
            other != weight && (other.Element.IsHeading || other.Element.Name == "dt"));

    private static bool IsMoreOf(Weight one, Weight other) =>
        other != one
        && other.Element.Name == one.Element.Name
        && (one.Element.Classes.Length > 0 || one.Element.Name == "section")
        && other.Element.Classes.SequenceEqual(one.Element.Classes)
        && other.Letters > Math.Min(ShortestArticle, one.Letters / 10)
        && other.Credit > 0
        && other.LinkShare < 0.25;

    /// <summary>
    /// The element that says it is the article, or else the best with those of its siblings that are text.
    /// </summary>
    private static List<Weight> Around(Weight top)
    {
        // Code and tables beside the running text make it a manual, all of which is content.
        Weight? declared = AncestorsOf(top).Prepend(top).FirstOrDefault(outer =>
            outer.Hint.HasFlag(Hint.Body)
                || (outer.Hint.HasFlag(Hint.Main) && (outer == top || outer.Listings > top.Listings)));
        if (declared is { Listings: > 0 })
        {
            return [declared];
        }

        top = declared?.Hint.HasFlag(Hint.Body) == true ? declared : top;
        double least = Math.Max(10, top.Score * 0.2);
        return top.Parent?.Children.FindAll(sibling => sibling == top || sibling.Score >= least || IsProse(sibling))
            ?? [top];
    }

    private static bool IsParagraph(Weight weight) => weight.Element.Name == "p" && IsProse(weight);

    private static bool IsProse(Weight weight) =>
        (weight.Element.Name == "p" || weight.Bias > 0) && weight.Letters > 70 && weight.LinkShare < 0.25;
}
