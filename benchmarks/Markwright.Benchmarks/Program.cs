using System.Globalization;
using Markwright.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (!Directory.Exists(Book.CorpusFolder()))
{
    Console.Error.WriteLine($"There is no corpus at {Book.CorpusFolder()}. Set MARKWRIGHT_CORPUS to a folder with one folder of .md files for each book.");
    return 2;
}

string filter = args.ElementAtOrDefault(1) ?? "";
switch (args.FirstOrDefault("full"))
{
    case "full":
        return FullRun.Run(filter) ? 0 : 1;
    case "turns":
        TurnsRun.Run(filter);
        return 0;
    case "growth":
        return GrowthRun.Run(filter) ? 0 : 1;
    default:
        Console.Error.WriteLine("usage: Markwright.Benchmarks [full | turns | growth] [FILTER]");
        return 2;
}
