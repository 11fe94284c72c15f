using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Drafts inline math: between plain dollars where that works, else as a rule spells it, else as <c>$`…`$</c>.
/// </summary>
internal sealed class MathDrafter(
    Draft draft, DraftBuilder builder, SourceCopier source, SecondChoices choices, WriteContext context)
{
    private bool IsForGitHub => !context.Dialect.IsSite;

    public void Add(InlineMath node)
    {
        int number = choices.NextNumber();
        if (draft.IsTrusted && node.IsPristine)
        {
            // It held where it was parsed, so it gets no length to check.
            source.Add(node);
            draft.Formulas.Add(new(number, draft.Length, draft.Length));
            return;
        }

        bool keepsWhitespace = node.IsDisplay || context.Style.ExactWhitespace;
        string tex = keepsWhitespace ? node.Value : node.Value.Trim(' ', '\t', '\n');
        if (tex is "" && !node.IsDisplay && context.Flavor.Math)
        {
            return;
        }

        string? spelled = null;
        if (!choices.IsRejected(number))
        {
            spelled = AsAuthored(node) ?? WithDollars(tex, node.IsDisplay);
        }

        spelled ??= ByRule(node with { Value = tex }) ?? WithBackticks(tex, node.IsDisplay);
        if (spelled is null)
        {
            AddAsHtml(node);
            return;
        }

        int start = builder.StartMarkup();
        builder.AddMarkupLines(spelled);
        draft.Formulas.Add(new(number, start, draft.Length));
    }

    /// <summary>Rejects the plain dollars that are no math where they stand, as in <c>$n$th</c>.</summary>
    public void CheckNeighbours()
    {
        if (draft.Formulas.Count == 0)
        {
            return;
        }

        OpenBrackets brackets = new(draft);
        int missingEnds = 0;
        foreach ((int number, int start, int end) in draft.Formulas)
        {
            bool hasPlainDollars = start < end
                && draft[start] == '$'
                && !MathSyntax.IsBackticked(draft.Chars[start..end]);
            if (!hasPlainDollars)
            {
                continue;
            }

            bool inBracket = brackets.AreOpenAt(start);
            bool yields = MathSyntax.HoldsLinkOrTag(draft.Chars, start..end, inBracket, IsDefined, ref missingEnds);
            if (yields || !TryPartFromWords(start, end))
            {
                choices.Reject(number);
            }
        }
    }

    /// <summary>
    /// GitHub reads the Markdown between plain dollars first, and then looks for math in what is left. So it drops the
    /// backslash of <c>\{</c>, and finds emphasis in <c>a*b*c</c> or across <c>$\hat{a}_1$ and $b_{2}$</c>.
    /// </summary>
    private static bool HoldsMarkdown(ReadOnlySpan<char> tex)
    {
        for (int at = 0; at < tex.Length; at++)
        {
            char before = at > 0 ? tex[at - 1] : '$';
            char after = at + 1 < tex.Length ? tex[at + 1] : '$';
            bool isMarkdown = tex[at] switch
            {
                '\\' => Characters.IsAsciiPunctuation(after) || after == '\n',
                '*' or '~' => !(before == ' ' && after == ' '),
                '_' => Flanking.CanOpen('_', Characters.Classify(before), Characters.Classify(after)),
                '`' => true,
                '<' => char.IsAsciiLetter(after) || after is '/' or '!' or '?',
                '&' => LinkSpelling.LooksLikeEntity(tex[at..]),
                ']' => after is '(' or '[',
                _ => false,
            };
            if (isMarkdown)
            {
                return true;
            }
        }

        return false;
    }

    private static bool ReadsBack(string spelled, int delimiterLength, bool isDisplay) =>
        MathSyntax.Scan(spelled, out bool readsAsDisplay) == spelled.Length
        && readsAsDisplay == isDisplay
        && MathSyntax.DelimiterLength(spelled) == delimiterLength;

    private bool IsDefined(ReadOnlySpan<char> brackets) =>
        context.Definitions?.FindLink(brackets[1..^1]) is not null
        || (brackets is ['[', '^', .. var label, ']'] && context.Definitions?.FindFootnote(label) is not null);

    /// <summary>
    /// Where math has no other spelling, a letter beside it becomes a reference. A bare link beside it gets brackets.
    /// </summary>
    private bool TryPartFromWords(int start, int end)
    {
        bool isDisplay = draft[start + 1] == '$';
        bool hasOtherSpelling = context.Flavor.LatexMath || (IsForGitHub && !isDisplay);
        foreach (int beside in (ReadOnlySpan<int>)[start - 1, end])
        {
            if (!char.IsAsciiLetterOrDigit(draft[beside]) || draft.HasEscapeAt(beside))
            {
                continue;
            }

            if (draft.IsBareText(beside) && !hasOtherSpelling)
            {
                draft.Encode(beside);
            }
            else if (!draft.IsBareText(beside) && draft.BareLinks.Count > 0)
            {
                choices.RejectBareLinks();
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    private string? AsAuthored(InlineMath node)
    {
        // Its later lines start with the prefixes of the containers that it stood in.
        if (!source.CanCopy(node) || node.Raw.ContainsAny('\n', '\r'))
        {
            return null;
        }

        bool readsDollars = context.Flavor.Math && (context.Flavor.SpacedMath || MathSyntax.ScanSpaced(node.Raw) == 0);
        bool isRead = node.Raw[0] == '$' ? readsDollars : node.Raw.SequenceEqual(ByRule(node));
        return isRead ? node.Raw.ToString() : null;
    }

    private string? WithDollars(string tex, bool isDisplay)
    {
        string dollars = isDisplay ? "$$" : "$";
        string spelled = dollars + tex + dollars;
        bool isRead = context.Flavor.Math && ReadsBack(spelled, dollars.Length, isDisplay);
        bool hasSaferSpelling = IsForGitHub && HoldsMarkdown(tex) && WithBackticks(tex, isDisplay) is not null;
        return isRead && !hasSaferSpelling ? spelled : null;
    }

    private string? WithBackticks(string tex, bool isDisplay)
    {
        string spelled = $"$`{tex}`$";
        return context.Flavor.Math && ReadsBack(spelled, "$`".Length, isDisplay) ? spelled : null;
    }

    private string? ByRule(InlineMath node) => context.Options.RuleTable?.SpellingOf(node)?.Spell(node)?.Opening;

    private void AddAsHtml(InlineMath node)
    {
        context.FallBackToHtml(node, "This math");
        TagPair tags = FallbackMarkup.InlineMath(node.IsDisplay);
        builder.AddMarkup(tags.Start);
        builder.AddText(FallbackMarkup.MathText(node.Value, node.IsDisplay), Role.Text);
        builder.AddMarkup(tags.End);
    }
}
