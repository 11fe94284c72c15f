using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests.Analyzers;

/// <summary>Compiles with the configuration binder's source generator, as a trimmed web application does.</summary>
public class GeneratedBindingTests
{
    private const string Types = """
        class Holder { public Markwright.MarkdownLimits Limits { get; set; } = new(); }
        record Own { public string Flavor { get; set; } = ""; }
        """;

    private static readonly CSharpParseOptions Intercepting = CSharpParseOptions.Default.WithFeatures(
        [new("InterceptorsNamespaces", "Microsoft.Extensions.Configuration.Binder.SourceGeneration")]);

    [Theory]
    [InlineData("new ServiceCollection().Configure<Markwright.MarkdownOptions>(configuration)", true)]
    [InlineData("configuration.Get<Markwright.Import.ImportOptions>()", true)]
    [InlineData("configuration.Get<Markwright.Highlighting.HighlightOptions>()", true)]
    [InlineData("configuration.Bind(new Holder())", true)]
    [InlineData("configuration.Get<Own>()", false)]
    public async Task Generated_binding_compiles_and_is_told_that_it_sets_no_option(string call, bool warns)
    {
        string code = $"""
            using Microsoft.Extensions.Configuration;
            using Microsoft.Extensions.DependencyInjection;
            IConfiguration configuration = new ConfigurationBuilder().Build();
            {call};
            {Types}
            """;

        Diagnostic[] found = await Warnings.In(WithGeneratedBinding(code));

        Assert.Equal(warns ? ["MW0006"] : [], found.Select(each => each.Id));
    }

    private static Compilation WithGeneratedBinding(string code)
    {
        Assembly assembly = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "BindingGenerator.dll"));
        Type type = assembly.GetExportedTypes().Single(each => each.IsAssignableTo(typeof(IIncrementalGenerator)));
        var generator = (IIncrementalGenerator)Activator.CreateInstance(type)!;
        CSharpCompilation program = CSharpCompilation.Create(
            "Example", [CSharpSyntaxTree.ParseText(code, Intercepting)], Programs.Today);
        CSharpGeneratorDriver.Create([generator.AsSourceGenerator()], parseOptions: Intercepting)
            .RunGeneratorsAndUpdateCompilation(program, out Compilation generated, out _);
        return generated;
    }
}
