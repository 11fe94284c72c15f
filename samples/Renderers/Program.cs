using Markwright.Html;
using Renderers;

// dotnet run --project samples/Renderers -- numbered < README.md
HtmlRenderer? renderer = args switch
{
    ["bootstrap"] => new BootstrapRenderer(),
    ["numbered"] => new NumberedSectionsRenderer(),
    ["copy"] => new CopyButtonRenderer(),
    _ => null,
};
if (renderer is null)
{
    Console.Error.WriteLine("Name a renderer (bootstrap, numbered or copy), and give it Markdown on standard input.");
    return 2;
}

renderer.Render(Console.In.ReadToEnd(), Console.Out);
return 0;
