using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Markwright;
using Markwright.Fuzz;
using SharpFuzz;

JsonSerializerOptions readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
switch (args)
{
    case ["afl"]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using StreamReader reader = new(stream, new UTF8Encoding(), detectEncodingFromByteOrderMarks: false, leaveOpen: true);
            if (Invariants.Check(reader.ReadToEnd()) is { } fault)
            {
                throw new InvalidOperationException(fault.ToString());
            }
        });
        return 0;

    case ["replay", .. string[] folders] when folders.Length > 0:
        HashSet<string> seen = [];
        foreach (string file in folders.SelectMany(Directory.EnumerateFiles))
        {
            string text = Encoding.UTF8.GetString(File.ReadAllBytes(file));
            if (Invariants.Check(text) is not { } fault)
            {
                continue;
            }

            string smallest = Shrinker.Shrink(text, smaller => Invariants.Check(smaller, fault.Flavor) == fault);
            bool isNew = seen.Add(smallest);
            if (isNew)
            {
                Console.WriteLine($"{JsonSerializer.Serialize(smallest, readable)}\t{fault.Flavor}\t{fault.Broken}");
            }
        }

        return seen.Count == 0 ? 0 : 1;

    case ["repeat", string first, string second] when int.TryParse(first, out int seed) && int.TryParse(second, out int count):
        int found = 0;
        foreach ((Repetition shape, string operation) in RepetitionSearch.Run(seed, count))
        {
            Console.WriteLine($"{JsonSerializer.Serialize(shape, readable)}\t{operation}");
            found++;
        }

        Console.WriteLine($"{found} of {count} repetitive texts took more than linear time");
        return found == 0 ? 0 : 1;

    case ["serve", string flavor]:
        while (Console.ReadLine() is { } line)
        {
            string html = Markdown.ToHtml(JsonSerializer.Deserialize<string>(line)!, Invariants.Flavors[flavor]);
            Console.WriteLine(JsonSerializer.Serialize(html));
        }

        return 0;

    default:
        Console.Error.WriteLine("""
            usage: Markwright.Fuzz afl                check the invariants on inputs from afl-fuzz
                   Markwright.Fuzz replay FOLDER...   print the smallest form of each file that breaks one
                   Markwright.Fuzz repeat SEED COUNT  print random repetitive texts that take more than linear time
                   Markwright.Fuzz serve FLAVOR       render each JSON string on standard input as HTML
            """);
        return 2;
}
