using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests;

/// <summary>Compiles and runs C# as a user's project would, against the public surface. A warning fails the calling test.</summary>
internal static class Programs
{
    /// <summary>What a new console or web project has without asking.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
    ];

    // The console belongs to the process, so programs run one at a time.
    private static readonly Lock ConsoleInUse = new();

    /// <summary>The framework, and the libraries as they are today.</summary>
    public static IReadOnlyList<PortableExecutableReference> Today { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Assembly Compile(string code, LanguageVersion version = LanguageVersion.Default) => Load(Emit([code], Today, version));

    public static byte[] Emit(IEnumerable<string> files, IEnumerable<MetadataReference> references, LanguageVersion version = default)
    {
        string usings = string.Concat(ImplicitUsings.Select(name => $"global using {name};"));
        CSharpCompilation compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            files.Append(usings).Select(code => CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(version))),
            references,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using MemoryStream image = new();
        string[] complaints =
        [
            .. compilation.Emit(image).Diagnostics
                .Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id is not ("CS1701" or "CS1702"))
                .Select(found => $"{found}\n    {LineAt(found.Location)}"),
        ];
        Assert.True(complaints.Length == 0, string.Join('\n', complaints));
        return image.ToArray();
    }

    /// <summary>Loads a program beside today's libraries, unless another context is given.</summary>
    public static Assembly Load(byte[] image, AssemblyLoadContext? context = null)
    {
        using MemoryStream stream = new(image);
        return (context ?? AssemblyLoadContext.Default).LoadFromStream(stream);
    }

    /// <summary>What the program prints, with line feeds, and without those at its end.</summary>
    public static string Run(Assembly program, string[]? arguments = null, string input = "")
    {
        lock (ConsoleInUse)
        {
            TextWriter console = Console.Out;
            using StringWriter printed = new();
            using StringReader typed = new(input);
            Console.SetOut(printed);
            Console.SetIn(typed);
            try
            {
                program.EntryPoint!.Invoke(null, [arguments ?? []]);
                return printed.ToString().ReplaceLineEndings("\n").TrimEnd('\n');
            }
            finally
            {
                Console.SetOut(console);
            }
        }
    }

    private static string? LineAt(Location place) =>
        place.SourceTree?.GetText().Lines.GetLineFromPosition(place.SourceSpan.Start).ToString();
}
