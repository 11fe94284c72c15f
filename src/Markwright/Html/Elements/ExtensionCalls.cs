using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>The calls into rules, custom nodes and processors. Whatever they throw gets the node's place.</summary>
internal sealed class ExtensionCalls(TagWriter tags, ExtensionOutput output, Session session)
{
    private readonly MarkdownOptions _options = output.Options;
    private Stack<OpenRule>? _openRules;

    private enum Outcome
    {
        Written,
        Declined,

        /// <summary>It threw in lenient mode. What it had written stays, with its elements ended.</summary>
        Failed,
    }

    /// <summary>Whether the output has been given to any of them, and so may have been kept.</summary>
    public bool HasSharedOutput { get; private set; }

    public void Reset() => _openRules = null;

    /// <summary>
    /// Writes the start of a rule's node whose content follows as events, or the whole of any other custom node.
    /// </summary>
    public void Start(in MarkdownEvent e)
    {
        Node node = e.Node!;
        if (RuleNodes.RuleOf(node) is null or { RendersChildren: true })
        {
            WriteWhole(e);
            return;
        }

        int mark = output.OpenElements;
        PartFromBlock(node);
        Outcome outcome = Call(e, mark, null, static (node, _, output) =>
        {
            RuleNodes.RuleOf(node)!.StartHtml(node, output);
            return true;
        });
        _openRules ??= [];
        _openRules.Push(new(e, mark, HasStarted: outcome == Outcome.Written));
    }

    public void End(in MarkdownEvent e)
    {
        // A subclass may call the base for the end alone.
        if (e.Rule is null or { RendersChildren: true } || _openRules is not { Count: > 0 })
        {
            return;
        }

        OpenRule open = _openRules.Pop();
        if (open.HasStarted)
        {
            Call(open.Start, open.Mark, null, static (node, _, output) =>
            {
                RuleNodes.RuleOf(node)!.EndHtml(node, output);
                return true;
            });
        }

        tags.DropFromDocument();
        PartFromBlock(open.Start.Node!);
    }

    /// <summary>Writes a custom node that writes its own content, or a rule's node that has only a text.</summary>
    public void WriteWhole(in MarkdownEvent e)
    {
        Node node = e.Node!;
        PartFromBlock(node);
        Outcome outcome = Call(e, output.OpenElements, null, static (node, _, output) =>
            node is CustomBlock block ? block.TryWriteHtml(output) : ((CustomInline)node).TryWriteHtml(output));
        if (outcome == Outcome.Declined)
        {
            tags.Write($"<!-- {node.GetType().Name} does not support HTML -->");
        }

        tags.DropFromDocument();
        PartFromBlock(node);
    }

    /// <summary>Offers the event's node to each processor in turn, and tells whether one took it.</summary>
    public bool TryProcess(in MarkdownEvent e)
    {
        for (int index = 0; index < _options.Processors.Count; index++)
        {
            Outcome outcome = Call(e, output.OpenElements, _options.Processors[index], static (node, processor, output) =>
                processor!.TryWriteHtml(node, output));
            if (outcome == Outcome.Declined)
            {
                continue;
            }

            tags.DropFromDocument();

            // In a tight list, "</li>" follows the text directly.
            if (!session.State.IsTight)
            {
                PartFromBlock(e.Node!);
            }

            return true;
        }

        return false;
    }

    private void PartFromBlock(Node node)
    {
        if (node is Block)
        {
            tags.Line();
        }
    }

    /// <param name="e">The event of the node.</param>
    /// <param name="mark">The elements to leave open if the call fails.</param>
    /// <param name="processor">The processor to ask, if any.</param>
    /// <param name="write">Calls the user's code.</param>
    private Outcome Call(in MarkdownEvent e, int mark, NodeProcessor? processor, Func<Node, NodeProcessor?, HtmlOutput, bool> write)
    {
        Node node = e.Node!;

        // Code that calls ToHtml() on its own node comes back here in a new renderer, so only the stack shows how deep
        // it is.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw _options.Limits.TooDeep(path: session.PathOf(node));
        }

        HasSharedOutput = true;
        Outcome outcome = Outcome.Failed;
        try
        {
            outcome = write(node, processor, output) ? Outcome.Written : Outcome.Declined;
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            session.Report(MarkdownWriteException.FromExtension(exception, session.PathOf(node)), e);
        }
        finally
        {
            if (outcome == Outcome.Failed)
            {
                CloseLater(mark);
            }
        }

        output.Settle();
        return outcome;
    }

    private void CloseLater(int mark) => session.RepairLater(() => output.CloseElements(mark));

    /// <param name="Start">Its start, whose node has its title.</param>
    /// <param name="Mark">The elements that were open before it.</param>
    /// <param name="HasStarted">Whether the rule wrote its start, and so has an end to write.</param>
    private readonly record struct OpenRule(MarkdownEvent Start, int Mark, bool HasStarted);
}
