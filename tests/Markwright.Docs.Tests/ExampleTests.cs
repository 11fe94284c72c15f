using System.Reflection;
using Markwright.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests;

/// <summary>Each C# block of the manual is a whole program, and the code block after it is what it prints.</summary>
public class ExampleTests
{
    /// <summary>What a new console or web project has without asking.</summary>
    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks"];

    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static TheoryData<string, int> Examples =>
        [.. Manual.Pages.SelectMany(page => Manual.Read(page).Descendants<CodeBlock>().Where(code => code.Language == "csharp").Select(code => (page, LineOf(code))))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleCompilesAndPrintsWhatThePageShows(string page, int line)
    {
        CodeBlock[] blocks = [.. Manual.Read(page).Descendants<CodeBlock>().SkipWhile(code => LineOf(code) != line)];
        Assembly program = Compile(blocks[0].Code);
        Assert.True(blocks is [_, { Language: "text" or "html" or "json" or "markdown" }, ..], "The example is not followed by its output.");
        Assert.Equal(blocks[1].Code.TrimEnd('\n'), Run(program).ReplaceLineEndings("\n").TrimEnd('\n'));
    }

    private static int LineOf(CodeBlock code) => code.Position!.Value.Start.Line;

    private static Assembly Compile(string code)
    {
        CSharpCompilation compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(string.Concat(ImplicitUsings.Select(name => $"global using {name};")))],
            References,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using MemoryStream image = new();
        Assert.Empty(compilation.Emit(image).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id is not "CS1701").Select(found => found.ToString()));
        return Assembly.Load(image.ToArray());
    }

    private static string Run(Assembly program)
    {
        TextWriter console = Console.Out;
        using StringWriter printed = new();
        Console.SetOut(printed);
        try
        {
            program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
        }
    }
}
