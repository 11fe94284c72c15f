namespace Markwright.Syntax;

/// <summary>
/// Where the parts of a parsed link, image, reference or definition lie in the source, so that one can be replaced
/// alone.
/// </summary>
/// <param name="Bracket">The <c>]</c> that ends the text, or a definition's label.</param>
/// <param name="UrlStart">The start of the destination, inside any angle brackets.</param>
/// <param name="UrlEnd">Its end.</param>
/// <param name="TitleStart">The start of the title, inside its quotes, or 0 if there are none.</param>
/// <param name="TitleEnd">Its end.</param>
internal readonly record struct LinkLayout(int Bracket, int UrlStart, int UrlEnd, int TitleStart, int TitleEnd);
