using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests.Analyzers;

public class DerivedRecordTests
{
    private const string Standard = ".NETStandard,Version=v2.0";

    [Theory]
    [InlineData(Standard, "netstandard2.0", OutputKind.DynamicallyLinkedLibrary, true)]
    [InlineData(Standard, "net472,net8.0", OutputKind.DynamicallyLinkedLibrary, true)]
    [InlineData(Standard, null, OutputKind.DynamicallyLinkedLibrary, true)]
    [InlineData(Standard, "netstandard2.0,net10.0", OutputKind.DynamicallyLinkedLibrary, false)]
    [InlineData(Standard, "net472", OutputKind.DynamicallyLinkedLibrary, false)]
    [InlineData(Standard, "net8.0", OutputKind.ConsoleApplication, false)]
    [InlineData(".NETCoreApp,Version=v10.0", null, OutputKind.DynamicallyLinkedLibrary, false)]
    public async Task A_library_whose_node_would_not_load_is_told_to_target_both(
        string build, string? targets, OutputKind kind, bool warns)
    {
        // All that the analyzer asks of the library is its name, its target and the name of its base record.
        MetadataReference[] framework =
            [.. Programs.Today.Where(file => Path.GetFileName(file.FilePath) == "System.Private.CoreLib.dll")];
        string library = $$"""[assembly: System.Runtime.Versioning.TargetFramework("{{build}}")] public abstract record Node;""";
        CSharpCompilation markwright = Compile("Markwright", library, framework, OutputKind.DynamicallyLinkedLibrary);
        const string User = "record Badge : Node; record Other; class Program { static void Main() { } }";
        Diagnostic[] found =
            await Warnings.In(Compile("Badges", User, [.. framework, markwright.ToMetadataReference()], kind), targets);
        Assert.Equal(warns ? ["MW0005"] : [], found.Select(each => each.Id));
    }

    private static CSharpCompilation Compile(
        string name, string code, MetadataReference[] references, OutputKind kind) =>
        CSharpCompilation.Create(name, [CSharpSyntaxTree.ParseText(code)], references, new(kind));
}
