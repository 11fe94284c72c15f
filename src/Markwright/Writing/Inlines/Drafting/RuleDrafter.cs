using Markwright.Grammar;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>The node of an <see cref="InlineSyntax"/> in a draft, which its rule must take exactly.</summary>
/// <param name="Number">Its number among the <see cref="SecondChoices"/>.</param>
/// <param name="Rule">The rule.</param>
/// <param name="Trigger">
/// Where the rule starts to read: at the opening marker, or at the closing one if it has no other.
/// </param>
/// <param name="ContentStart">The start of its children.</param>
/// <param name="ContentEnd">The end of its children.</param>
/// <param name="End">The end of the closing marker.</param>
internal readonly record struct SpelledNode(
    int Number, InlineSyntax Rule, int Trigger, int ContentStart, int ContentEnd, int End)
{
    /// <summary>The node, if its rule has no trigger. All of it is then drafted as text.</summary>
    public RuleInline? Word { get; init; }
}

/// <summary>
/// Drafts a <see cref="RuleInline"/> from its rule alone: as the rule spells it if that is read, and else as its HTML.
/// </summary>
internal sealed class RuleDrafter(Draft draft, Drafter drafter, SourceCopier source, WriteContext context)
{
    private DraftBuilder Builder => drafter.Builder;

    public void Add(RuleInline node)
    {
        bool isRead = context.Options.RuleTable?.Reads(node.Rule) ?? false;
        switch (node.Rule)
        {
            case DelimiterSyntax rule when isRead:
                drafter.AddSpan(node, node.Inlines, rule.Delimiter[0], rule.Delimiter.Length);
                break;
            case InlineSyntax { IsLink: true } when drafter.Links.InLink && !draft.IsTrusted:
                drafter.Links.AddNested(node, RuleNodes.TextOf(node) is { } text ? [text] : node.Inlines);
                break;
            case InlineSyntax rule when isRead:
                AddSpelled(node, rule);
                break;
            default:
                AddAsHtml(node);
                break;
        }
    }

    private void AddSpelled(RuleInline node, InlineSyntax rule)
    {
        int number = drafter.SecondChoices.NextNumber();
        if (draft.IsTrusted && node.IsPristine)
        {
            source.Add(node);
            return;
        }

        Markers? markers = drafter.SecondChoices.IsRejected(number) ? null : MarkersOf(node, rule);
        if (markers is not { } spelled)
        {
            AddAsHtml(node);
        }
        else if (rule.HasTrigger)
        {
            AddBetween(spelled, node, rule, number);
        }
        else
        {
            AddWord(spelled.Opening, node, rule, number);
        }
    }

    private Markers? MarkersOf(RuleInline node, InlineSyntax rule)
    {
        Markers? authored = rule.HasTrigger ? AuthoredMarkers(node) : null;
        return authored ?? context.RunExtension(node, () => rule.Spell(node), ifFailed: null);
    }

    /// <summary>All of an unedited node without children, which needs no new escape wherever it stands.</summary>
    private Markers? AuthoredMarkers(RuleInline node)
    {
        bool isOneLineLeaf = node.Inlines.Count == 0 && !node.Raw.ContainsAny('\n', '\r');
        return isOneLineLeaf && source.CanCopy(node) ? new(node.Raw.ToString()) : null;
    }

    private void AddBetween(Markers markers, RuleInline node, InlineSyntax rule, int number)
    {
        int start = Builder.StartMarkup();
        Builder.AddMarkupLines(markers.Opening);
        int contentStart = draft.Length;
        drafter.Links.AddEnclosed(node, node.Inlines, rule.IsLink);
        int contentEnd = draft.Length;
        Builder.AddMarkupLines(markers.Closing);

        bool wrapsChild = markers.Opening is "";
        int trigger = wrapsChild ? contentEnd : start;
        draft.SpelledNodes.Add(new(number, rule, trigger, Math.Max(trigger, contentStart), contentEnd, draft.Length));
    }

    private void AddWord(string word, RuleInline node, InlineSyntax rule, int number)
    {
        int start = Builder.StartMarkup();
        Builder.AddText(word, Role.Text);

        // A line ending trims the spaces before it, so the draft may have become shorter.
        start = Math.Min(start, draft.Length);
        draft.SpelledNodes.Add(new(number, rule, start, start, draft.Length, draft.Length) { Word = node });
    }

    private void AddAsHtml(RuleInline node)
    {
        // A tag in the description of an image would be shown as it is spelled.
        if (drafter.Links.InImage)
        {
            drafter.AddChildren(node, RuleNodes.TextOf(node) is { } text ? [text] : node.Inlines);
            return;
        }

        TagPair tags = HtmlSpelling.TagsOfRule(node, context);
        if (tags is ("", "") && node.Inlines.Count > 0)
        {
            // A rule without tags of its own may add to its child's, as that for attributes does.
            AddHtml(HtmlSpelling.Of(node, context), node);
            return;
        }

        AddHtml(tags.Start, node);
        drafter.AddChildren(node, node.Inlines);
        AddHtml(tags.End, node);
    }

    /// <summary>What stands between the tags of inline HTML is read as Markdown, so it is drafted as text.</summary>
    private void AddHtml(ReadOnlySpan<char> html, RuleInline node)
    {
        int missingTerminators = 0;
        while (!html.IsEmpty)
        {
            int length = html[0] == '<' ? HtmlSyntax.ScanInline(html, ref missingTerminators) : 0;
            if (length > 0)
            {
                context.FallBackToHtml(node, $"This {node.GetType().Name}");
                Builder.AddMarkupLines(html[..length]);
            }
            else
            {
                int skipped = html[1..].IndexOf('<');
                length = skipped < 0 ? html.Length : skipped + 1;
                Builder.AddText(Escapes.DecodeEntities(html[..length].ToString()), Role.Text);
            }

            html = html[length..];
        }
    }
}
