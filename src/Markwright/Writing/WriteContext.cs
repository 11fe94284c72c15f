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
    private int _depth;

    public MarkdownOptions Options { get; } = options;

    public WriterOptions Style { get; } = options.Writer;

    public MarkdownFlavor Flavor { get; } = options.Flavor;

    public Dialect Dialect { get; } = Dialect.Of(options.Flavor);

    /// <summary>What is copied from <see cref="TrustedSource"/> while the rest is restyled.</summary>
    public KeptRanges Kept { get; set; } = KeptRanges.None;

    public bool HasProcessors { get; } = options.Processors.Count > 0;

    /// <summary>The document's definitions, or null if any label may be defined.</summary>
    public DefinitionIndex? Definitions => field ??= _tree is null ? null : (_tree as Document)?.Definitions ?? new(_tree);

    /// <summary>A source whose text still means here what it meant there: the syntax and the defined labels are the same.</summary>
    public SourceText? TrustedSource { get; set; }

    /// <summary>If set, problems are collected here and nothing is thrown.</summary>
    public List<MarkdownProblem>? Problems { get; init; }

    /// <summary>The custom node or processed node being written, which stands in for nodes that it makes up.</summary>
    public Node? Extension { get; set; }

    public static WriteContext ForTree(Node root, MarkdownOptions options, List<MarkdownProblem>? problems = null)
    {
        WriteContext context = new(options) { Problems = problems, _tree = root };
        context.SetRoot(root);
        if (root.Source is { Options: { } parsed, Root: { } whole } source && parsed.ReadsLike(options)
            && (root is not Document || ReferenceEquals(root, whole) || context.Definitions!.HasSameLabels(whole.Definitions)))
        {
            context.TrustedSource = source;
        }

        return context;
    }

    /// <param name="root">The node that paths start from.</param>
    /// <param name="path">Its own path, if it is one part of a stream.</param>
    public void SetRoot(Node root, Func<string>? path = null) => (_root, _rootPath, _paths, _reported, _depth) = (root, path, null, null, 0);

    public bool Trusts(Node node) => node.IsPristine && ReferenceEquals(node.Source, TrustedSource);

    /// <summary>Call around each container.</summary>
    public void Enter(Node node)
    {
        if (!Options.Limits.AllowsRecursionTo(++_depth))
        {
            throw Options.Limits.TooDeep(path: PathOf(node));
        }
    }

    public void Leave() => _depth--;

    /// <summary>Throws, or returns if the caller should repair the node.</summary>
    public void Report(string code, string reason, Node node) => Report(new MarkdownWriteException(code, reason) { Path = PathOf(node) });

    /// <summary>Call before writing a node as HTML.</summary>
    public void FallBackToHtml(Node node, string what)
    {
        if (!Style.HtmlFallback)
        {
            Report(ErrorCodes.NeedsHtml, $"{what} can only be written as HTML in this flavor, and HtmlFallback is off.", node);
        }
    }

    /// <summary>Runs a user's code for a node, and gives whatever it throws the node's path.</summary>
    public bool RunExtension(Node node, Func<bool> write)
    {
        (Node? outer, int depth) = (Extension, _depth);
        Extension = outer is null || (_paths ??= new(_root ?? node)).Contains(node) ? node : outer;
        try
        {
            // A node that writes itself again would otherwise recurse without end.
            if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                throw Options.Limits.TooDeep(path: PathOf(node));
            }

            return write();
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            Report(MarkdownWriteException.FromExtension(exception, PathOf(node)));
            return true;
        }
        finally
        {
            (Extension, _depth) = (outer, depth);
        }
    }

    /// <summary>Offers a node to each processor in turn.</summary>
    public bool TryProcess(Node node, MarkdownOutput output) =>
        RunExtension(node, () => Options.Processors.Any(processor => processor.TryWriteMarkdown(node, output)));

    public void ReportUnknown(Node node) =>
        Report(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node. Derive it from CustomBlock or CustomInline.", node);

    private string PathOf(Node node)
    {
        _paths ??= new(_root ?? node);
        string path = Extension is null || _paths.Contains(node) ? _paths.Of(node) : $"{_paths.Of(Extension)}/{node.GetType().Name}";
        return _rootPath is null ? path : _rootPath() + (path.IndexOf('/') is >= 0 and int rest ? path[rest..] : "");
    }

    private void Report(MarkdownWriteException failure)
    {
        if (Problems is null && !Style.Lenient)
        {
            throw failure;
        }

        // A paragraph may be drafted twice, and its problems count once.
        if ((_reported ??= []).Add((failure.Code, failure.Path!)))
        {
            (Problems is null ? Style.OnWarning : Problems.Add)?.Invoke(new(failure.Code, failure.Reason, failure.Path!));
        }
    }
}
