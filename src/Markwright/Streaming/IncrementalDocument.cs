using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming;

/// <summary>
/// A document whose text arrives in pieces. Until it is completed it reads as the text so far does with
/// <see cref="MarkdownOptions.Partial"/>, and afterwards as the whole text does. Finished blocks are not read again.
/// </summary>
/// <remarks>
/// Any thread may use it, but one at a time: a call that overlaps another throws an <see cref="InvalidOperationException"/>
/// and changes nothing. Updates and blocks are immutable, and can be handed to other threads.
/// </remarks>
public sealed class IncrementalDocument
{
    private readonly ArrivingText _text;
    private readonly LiveDefinitions _definitions;
    private readonly PublishedBlocks _published = new();
    private readonly StretchRenderer _renderer;
    private readonly IncrementalReader _reader;
    private readonly CallGuard _guard = new("This document is in use by another call. Make one call at a time.");
    private bool _isReadingSequence;
    private bool _hasFailed;

    /// <summary>Creates an empty document.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The priority tells the overloads apart.")]
    public IncrementalDocument(MarkdownOptions? options = null)
        : this(new HtmlRenderer(options))
    {
    }

    /// <summary>Creates an empty document that is read with a renderer's options, and gets its HTML from it.</summary>
    /// <param name="renderer">It serves no other document until this one is complete or has failed.</param>
    /// <remarks>
    /// Blocks are rendered many times and out of order, and a long one without most of its finished lines. So the
    /// renderer is given the start and end of an empty document before each, to reset its state, and what it writes for
    /// those is dropped. <see cref="Complete"/> renders all blocks once more in order, which puts any count right.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The renderer is in the middle of a document.</exception>
    [OverloadResolutionPriority(-1)]
    public IncrementalDocument(HtmlRenderer renderer)
    {
        ArgumentNullException.ThrowIfNull(renderer);
        _text = new(renderer.Options);
        _definitions = new();
        _renderer = new(renderer, _definitions);
        _reader = new(_text, _definitions, _renderer, _published);
    }

    /// <summary>The top-level blocks. This is a view, which changes with the document.</summary>
    public IReadOnlyList<KeyedBlock> Blocks => _published.Blocks;

    /// <summary>The section of footnotes that follows the HTML of the last block. It is empty if there are none.</summary>
    public string FootnotesHtml => _published.FootnotesHtml;

    /// <summary>Whether all of the text has arrived.</summary>
    public bool IsComplete => _text.IsComplete;

    /// <summary>Adds a piece of any length. It may end anywhere, even inside a surrogate pair or a CRLF.</summary>
    /// <exception cref="MarkdownLimitException">
    /// The text so far is past a limit. The document keeps its blocks, and takes no more text.
    /// </exception>
    /// <exception cref="InvalidOperationException">The document is complete, has failed, or is in use.</exception>
    public DocumentUpdate Append(ReadOnlySpan<char> piece) => Add(piece, isLast: false, isFromSequence: false);

    /// <inheritdoc cref="Append(ReadOnlySpan{char})"/>
    public DocumentUpdate Append(string? piece) => Append(piece.AsSpan());

    /// <summary>
    /// Ends the text. What was held back appears, and what was closed for the time being is read as it stands.
    /// </summary>
    /// <inheritdoc cref="Append(ReadOnlySpan{char})" path="/exception"/>
    public DocumentUpdate Complete() => Add([], isLast: true, isFromSequence: false);

    /// <summary>
    /// Appends each piece as it arrives and then completes the document, giving every update that is not empty.
    /// If the sequence is cancelled, fails or is left early, the document stays open with the text so far.
    /// </summary>
    /// <inheritdoc cref="Append(ReadOnlySpan{char})" path="/exception"/>
    public IAsyncEnumerable<DocumentUpdate> ReadAsync(
        IAsyncEnumerable<string?> pieces,
        CancellationToken cancellationToken = default) =>
        ReadSequenceAsync(Require.NotNull(pieces, nameof(pieces)), cancellationToken);

    /// <summary>The definition that a reference with this label uses for now, or null.</summary>
    /// <exception cref="InvalidOperationException">The document is in use.</exception>
    public LinkDefinition? FindDefinition(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        using CallGuard.Call call = _guard.Enter();
        return _definitions.FindLink(label);
    }

    /// <summary>Reads all of the text so far as one tree, to edit or to write. Each call reads it anew.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    /// <exception cref="InvalidOperationException">The document is in use.</exception>
    public Document ToDocument()
    {
        using CallGuard.Call call = _guard.Enter();
        return DocumentParser.Parse(_text.Span.ToString(), _text.OptionsForEnd);
    }

    private async IAsyncEnumerable<DocumentUpdate> ReadSequenceAsync(
        IAsyncEnumerable<string?> pieces,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        using (_guard.Enter())
        {
            CheckOpen(isFromSequence: false);
            _isReadingSequence = true;
        }

        try
        {
            // The caller's context is kept, so that a page that paints from Blocks on its own thread never sees them
            // change.
            await foreach (string? piece in pieces.WithCancellation(cancellationToken))
            {
                cancellationToken.ThrowIfCancellationRequested();
                DocumentUpdate update = Add(piece, isLast: false, isFromSequence: true);
                if (!update.IsEmpty)
                {
                    yield return update;
                }
            }

            cancellationToken.ThrowIfCancellationRequested();
            DocumentUpdate last = Add([], isLast: true, isFromSequence: true);
            if (!last.IsEmpty)
            {
                yield return last;
            }
        }
        finally
        {
            Volatile.Write(ref _isReadingSequence, false);
        }
    }

    private DocumentUpdate Add(ReadOnlySpan<char> piece, bool isLast, bool isFromSequence)
    {
        using CallGuard.Call call = _guard.Enter();
        CheckOpen(isFromSequence);
        try
        {
            _text.Append(piece, isLast);
            _reader.CatchUp();
            return _published.TakeUpdate();
        }
        catch
        {
            _hasFailed = true;
            throw;
        }
        finally
        {
            if (isLast || _hasFailed)
            {
                _renderer.Release();
            }
        }
    }

    private void CheckOpen(bool isFromSequence)
    {
        if (_hasFailed)
        {
            throw new InvalidOperationException("This document takes no more text, because an earlier piece failed.");
        }

        if (IsComplete)
        {
            throw new InvalidOperationException("This document is complete. Use a new one for each text.");
        }

        if (_isReadingSequence && !isFromSequence)
        {
            throw new InvalidOperationException("This document is taking its text from ReadAsync. Use one document for each text.");
        }
    }
}
