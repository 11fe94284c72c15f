using System.Diagnostics;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// An instruction to the <see cref="Drafter"/> that travels among inlines. No processor is asked about it.
/// </summary>
internal abstract record WriterInline : CustomInline
{
    public sealed override void WriteMarkdown(MarkdownOutput output) =>
        throw new UnreachableException("The drafter writes it.");
}

/// <summary>Markdown that is written as it is.</summary>
internal sealed record RawMarkdown(string Markdown) : WriterInline;

/// <summary>An inline that is written the built-in way. Processors are still asked about its children.</summary>
internal sealed record UnprocessedInline(Inline Inline) : WriterInline;

/// <summary>Inlines between raw delimiters, in whose text those characters are always escaped.</summary>
internal sealed record EnclosedInlines(string Delimiters) : WriterInline;
