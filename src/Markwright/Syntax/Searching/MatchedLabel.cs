using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>A label as it is written, equal to any label that it matches.</summary>
internal readonly record struct MatchedLabel(string Text)
{
    public bool Equals(MatchedLabel other) => Text == other.Text || Labels.Normalize(Text) == Labels.Normalize(other.Text);

    public override int GetHashCode() => Labels.Normalize(Text).GetHashCode(StringComparison.Ordinal);
}
