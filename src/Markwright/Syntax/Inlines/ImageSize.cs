namespace Markwright.Syntax;

/// <summary>The <c>100</c> or <c>100x50</c> that is all of an image's description, or follows its last pipe.</summary>
internal static class ImageSize
{
    /// <summary>The width and the height as attributes, or none if the description ends with no size.</summary>
    /// <param name="description">The description.</param>
    /// <param name="rest">What is left of it without the size.</param>
    public static HtmlAttribute[] Read(ReadOnlySpan<char> description, out ReadOnlySpan<char> rest)
    {
        int pipe = description.LastIndexOf('|');
        HtmlAttribute[] size = description[(pipe + 1)..].Trim(' ').ToString().Split('x') switch
        {
            [string width] when IsNumber(width) => [new("width", width)],
            [string width, string height] when IsNumber(width) && IsNumber(height) =>
                [new("width", width), new("height", height)],
            _ => [],
        };
        rest = size.Length == 0 ? description : description[..Math.Max(pipe, 0)].TrimEnd(' ');
        return size;
    }

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);
}
