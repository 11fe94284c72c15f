namespace Markwright.Syntax;

/// <summary>
/// A block of one line that defines something for its whole document, as a link definition does. Its rule takes it with
/// <c>BlockCursor.Take</c>, and inline rules find it with <c>InlineCursor.Consult</c>.
/// </summary>
public abstract record RuleDefinition : RuleBlock;
