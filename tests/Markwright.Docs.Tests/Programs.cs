using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests;

/// <summary>Compiles C# as a user's project would, against the public surface. A warning fails the calling test.</summary>
internal static class Programs
{
    /// <summary>What a new console or web project has without asking.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
    ];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Assembly Compile(string code, LanguageVersion version = LanguageVersion.Default)
    {
        CSharpParseOptions language = new(version);
        string usings = string.Concat(ImplicitUsings.Select(name => $"global using {name};"));
        CSharpCompilation compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(code, language), CSharpSyntaxTree.ParseText(usings, language)],
            References,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using MemoryStream image = new();
        string[] complaints =
        [
            .. compilation.Emit(image).Diagnostics
                .Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id is not "CS1701")
                .Select(found => $"{found}\n    {LineAt(found.Location)}"),
        ];
        Assert.True(complaints.Length == 0, string.Join('\n', complaints));
        return Assembly.Load(image.ToArray());
    }

    private static string? LineAt(Location place) =>
        place.SourceTree?.GetText().Lines.GetLineFromPosition(place.SourceSpan.Start).ToString();
}
