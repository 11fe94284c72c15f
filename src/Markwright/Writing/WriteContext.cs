using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>What every part of the writer needs to know, and where its problems go.</summary>
internal sealed class WriteContext(MarkdownOptions options)
{
    /// <summary>The whole tree, if it is at hand.</summary>
    private Node? _tree;
    private Node? _root;
    private Func<string>? _rootPath;
    private NodePaths? _paths;
    private HashSet<(string Code, string Path)>? _reported;
    private List<(BlockSyntax Rule, string Opening)>? _fences;
    private int _depth;

    public MarkdownOptions Options { get; } = options;

    /// <summary>The style. A part of a divided block is written in one of its own.</summary>
    public WriterOptions Style { get; set; } = options.Writer;

    public MarkdownFlavor Flavor { get; } = options.Flavor;

    /// <summary>The flavor's, unless formatting has guessed an engine. Set it before making a writer.</summary>
    public Dialect Dialect { get; set; } = Dialect.Of(options.Flavor);

    /// <summary>What is copied from <see cref="TrustedSource"/> while the rest is restyled.</summary>
    public KeptRanges Kept { get; set; } = KeptRanges.None;

    public bool HasProcessors { get; } = options.Processors.Count > 0;

    /// <summary>The document's definitions, or null if any label may be defined.</summary>
    public DefinitionIndex? Definitions => field ??= _tree switch
    {
        null => null,
        Document document => document.Definitions,
        _ => new(_tree),
    };

    /// <summary>A source whose text still means here what it meant there: the syntax and the defined labels are the same.</summary>
    public SourceText? TrustedSource { get; set; }

    /// <summary>If set, problems are collected here and nothing is thrown.</summary>
    public List<MarkdownProblem>? Problems { get; init; }

    /// <summary>The custom node or processed node being written, which stands in for nodes that it makes up.</summary>
    public Node? Extension { get; set; }

    /// <summary>Whether a rule's fenced container is open.</summary>
    public bool IsInFence => _fences is { Count: > 0 };

    public static WriteContext ForTree(Node root, MarkdownOptions options, List<MarkdownProblem>? problems = null)
    {
        WriteContext context = new(options) { Problems = problems, _tree = root };
        context.SetRoot(root);
        if (root.Source is { Options: { } parsed, Root: { } whole } source && parsed.ReadsLike(options))
        {
            bool hasSameLabels = root is not Document || ReferenceEquals(root, whole)
                || context.Definitions!.HasSameLabels(whole.Definitions);
            context.TrustedSource = hasSameLabels ? source : null;
        }

        return context;
    }

    /// <param name="root">The node that paths start from.</param>
    /// <param name="path">Its own path, if it is one part of a stream.</param>
    public void SetRoot(Node root, Func<string>? path = null)
    {
        _root = root;
        _rootPath = path;
        _paths = null;
        _reported = null;
        _depth = 0;
    }

    public bool Trusts(Node node) => node.IsPristine && ReferenceEquals(node.Source, TrustedSource);

    /// <summary>Call around each container.</summary>
    public void Enter(Node node)
    {
        _depth++;
        if (!Options.Limits.AllowsRecursionTo(_depth))
        {
            throw Options.Limits.TooDeep(path: PathOf(node));
        }
    }

    public void Leave() => _depth--;

    /// <summary>Call around the children of a rule's fenced container.</summary>
    public void OpenFence(BlockSyntax rule, string opening)
    {
        _fences ??= [];
        _fences.Add((rule, opening));
    }

    public void CloseFence() => _fences!.RemoveAt(_fences.Count - 1);

    /// <summary>The rules and first lines of the open fenced containers.</summary>
    public IReadOnlyList<(BlockSyntax Rule, string Opening)> Fences => _fences ??= [];

    /// <summary>Whether a line would close one of the open fenced containers.</summary>
    public bool ClosesFence(ReadOnlySpan<char> line)
    {
        line = line.Trim(" \t");
        for (int index = 0; !line.IsEmpty && index < _fences?.Count; index++)
        {
            if (_fences[index].Rule.Closes(_fences[index].Opening, line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Throws, or returns if the caller should repair the node.</summary>
    public void Report(string code, string reason, Node node) => Report(new MarkdownWriteException(code, reason) { Path = PathOf(node) });

    /// <summary>Call before writing a node as HTML.</summary>
    public void FallBackToHtml(Node node, string what)
    {
        if (Flavor.LiteralTags || !Style.HtmlFallback)
        {
            string obstacle = Flavor.LiteralTags ? "LiteralTags reads tags as text" : "HtmlFallback is off";
            Report(ErrorCodes.NeedsHtml, $"{what} can only be written as HTML in this flavor, and {obstacle}.", node);
        }
    }

    /// <summary>Call before writing a node that is HTML by nature.</summary>
    public void RequireTags(Node node)
    {
        if (Flavor.LiteralTags)
        {
            FallBackToHtml(node, $"This {node.GetType().Name}");
        }
    }

    /// <summary>Runs a user's code for a node, and gives whatever it throws the node's path.</summary>
    /// <param name="node">The node.</param>
    /// <param name="run">The code. Whatever it enters is left when it ends.</param>
    /// <param name="ifFailed">The result if it throws and the failure is only reported.</param>
    public T RunExtension<T>(Node node, Func<T> run, T ifFailed)
    {
        Node? outer = Extension;
        int depth = _depth;
        Extension = outer is null || PathsFor(node).Contains(node) ? node : outer;
        try
        {
            // A node that writes itself again would otherwise recurse without end.
            if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                throw Options.Limits.TooDeep(path: PathOf(node));
            }

            return run();
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            Report(MarkdownWriteException.FromExtension(exception, PathOf(node)));
            return ifFailed;
        }
        finally
        {
            Extension = outer;
            _depth = depth;
        }
    }

    /// <summary>Likewise, for code that has no result.</summary>
    public void RunExtension(Node node, Action run) => RunExtension(node, ifFailed: false, run: () =>
    {
        run();
        return true;
    });

    /// <summary>Offers a node to each processor in turn. One that fails has taken it.</summary>
    public bool TryProcess(Node node, MarkdownOutput output) => RunExtension(
        node, () => Options.Processors.Any(processor => processor.TryWriteMarkdown(node, output)), ifFailed: true);

    public void ReportUnknown(Node node) =>
        Report(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node. Derive it from CustomBlock or CustomInline.", node);

    private NodePaths PathsFor(Node node) => _paths ??= new(_root ?? node);

    private string PathOf(Node node)
    {
        NodePaths paths = PathsFor(node);
        string path = Extension is null || paths.Contains(node) ? paths.Of(node) : $"{paths.Of(Extension)}/{node.GetType().Name}";
        if (_rootPath is null)
        {
            return path;
        }

        int belowRoot = path.IndexOf('/');
        return belowRoot < 0 ? _rootPath() : _rootPath() + path[belowRoot..];
    }

    private void Report(MarkdownWriteException failure)
    {
        if (Problems is null && !Style.Lenient)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        // A paragraph may be drafted twice, and its problems count once.
        _reported ??= [];
        bool isNew = _reported.Add((failure.Code, failure.Path!));
        if (isNew)
        {
            Action<MarkdownProblem>? tell = Problems is null ? Style.OnWarning : Problems.Add;
            tell?.Invoke(new(failure.Code, failure.Reason, failure.Path!));
        }
    }
}
