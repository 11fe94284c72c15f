using Markwright.Import.Pages;

namespace Markwright.Import.Articles;

/// <summary>What an element holds, with all that is inside it.</summary>
internal sealed class Weight(Element element, Weight? parent)
{
    public Element Element => element;

    public Weight? Parent => parent;

    public List<Weight> Children { get; } = [];

    public Hint Hint { get; } = Hints.Of(element);

    /// <summary>Whether it is taken for part of the site's frame, and so is not measured.</summary>
    public bool IsFrame { get; set; }

    /// <summary>Whether it lies in an element that says it is the body of the article.</summary>
    public bool IsInBody { get; } = parent is not null && (parent.IsInBody || parent.Hint.HasFlag(Hint.Body));

    public int Letters { get; set; }

    public double LinkedLetters { get; set; }

    public int Commas { get; set; }

    /// <summary>The letters that are in none of the blocks inside it.</summary>
    public int LooseLetters { get; set; }

    public int LooseCommas { get; set; }

    public int Paragraphs { get; private set; }

    public int Fields { get; private set; }

    /// <summary>
    /// Tables of data, code, formulas and players, which have few sentences and are content all the same.
    /// </summary>
    public int Exhibits { get; private set; }

    /// <summary>Those of the exhibits that a manual is made of: code, tables of data and terms.</summary>
    public int Listings { get; private set; }

    public bool HoldsBlocks { get; private set; }

    /// <summary>What the running text in and near it has earned.</summary>
    public double Credit { get; set; }

    public double LinkShare => Letters == 0 ? 0 : LinkedLetters / Letters;

    public bool IsExhibit =>
        element.Name is "pre" or "th" or "video" or "audio" || element.Is(Role.Code | Role.Formula | Role.Footnotes)
        || (element.Name == "iframe" && element.Has("allowfullscreen"));

    /// <summary>How likely it is to be the article.</summary>
    public double Score
    {
        get
        {
            int ofTag = element.Name switch
            {
                "div" or "article" or "main" => 5,
                "td" or "blockquote" => 3,
                "ol" or "ul" or "dl" or "dd" or "li" or "form" => -3,
                _ => 0,
            };
            return Credit == 0 ? 0 : (Credit + ofTag + Bias) * (1 - LinkShare);
        }
    }

    /// <summary>What its names say for or against it.</summary>
    public int Bias => (Hint.HasFlag(Hint.Content) ? 25 : 0) - (Hint.HasFlag(Hint.Aside) ? 25 : 0);

    public void Include(Weight child)
    {
        string tag = child.Element.Name;
        Letters += child.Letters;
        LinkedLetters += child.LinkedLetters;
        Commas += child.Commas;
        Paragraphs += child.Paragraphs + (tag == "p" && child.Letters > 0 ? 1 : 0);
        Fields += child.Fields + (tag == "input" && !child.Element.Has("type", "hidden") ? 1 : 0);
        Exhibits += child.Exhibits + (child.IsExhibit ? 1 : 0);
        Listings += child.Listings + (tag is "pre" or "th" or "dt" or "summary" || child.Element.Is(Role.Code) ? 1 : 0);
        HoldsBlocks |= child.HoldsBlocks || child.Element.Is(Role.Block);
        if (!child.Element.Is(Role.Block))
        {
            LooseLetters += child.LooseLetters;
            LooseCommas += child.LooseCommas;
        }
    }
}
