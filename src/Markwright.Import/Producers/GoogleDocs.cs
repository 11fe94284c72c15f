using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>
/// What Google Docs exports and copies. Its bold and italics are classes, which the page has rules for.
/// </summary>
internal sealed class GoogleDocs : Producer
{
    private const string ListPrefix = "lst-kix_";

    /// <summary>How many points each level of a list is indented by.</summary>
    private const double Step = 36;

    protected override string Tells => "ul ol aria-roledescription";

    protected override Role RolesOf(Element element) => element.Name switch
    {
        // It draws a task's box as an image, besides saying it on the item.
        "img" when element.Has("aria-roledescription", "checkbox") => Role.Hidden,
        "ul" or "ol" when LevelOf(element) is not null => Role.Own,
        _ => Role.None,
    };

    /// <summary>An export has the lists of all levels side by side.</summary>
    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        if (LevelOf(element) is not int level)
        {
            return false;
        }

        conversion.Lists.ReadList(element, flow, format, indent: (level + 1) * Step);
        return true;
    }

    /// <summary>From 0, as in <c>lst-kix_a1b2-0</c>.</summary>
    private static int? LevelOf(Element list) =>
        list.ClassAfter(ListPrefix) is [.., '-', >= '0' and <= '9' and char digit] ? digit - '0' : null;
}
