using System.Text.Json;
using Markwright;
using ReadmeUpdater;

if (args is not [string readme, string list] || !File.Exists(readme) || !File.Exists(list))
{
    Console.Error.WriteLine("Prints a README with a new table between <!-- packages --> and <!-- /packages -->.");
    Console.Error.WriteLine("Give it the README and a JSON array of objects with a name, a version and a description.");
    return 2;
}

try
{
    Package[] packages = JsonSerializer.Deserialize<Package[]>(File.ReadAllText(list), JsonSerializerOptions.Web) ?? [];
    Console.Write(Readme.Update(File.ReadAllText(readme), packages));
    return 0;
}
catch (Exception problem) when (problem is MarkdownException or JsonException)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}
