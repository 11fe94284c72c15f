using Markwright.Formatting;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>MDX, in whatever site.</summary>
internal sealed class MdxEngine : JsxEngine
{
    public static MdxEngine Instance { get; } = new();

    public override string Name => "mdx";

    public override IReadOnlyList<string> FileExtensions => [".mdx"];

    internal override Tell[] CreateTells() =>
    [
        new(Where.LineStart, "import ", "export ") { Test = ForeignShapes.IsModuleStatement },
        new(Where.Anywhere, "{/*"),
    ];
}
