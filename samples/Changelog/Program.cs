using Changelog;

if (args is not [string file, string entry] || !File.Exists(file))
{
    Console.Error.WriteLine("Prints a changelog with one more entry. Give it an existing file and the entry.");
    return 2;
}

if (ChangelogEditor.AddEntry(File.ReadAllText(file), entry) is not { } edited)
{
    Console.Error.WriteLine($"{file} has no heading \"Unreleased\".");
    return 2;
}

Console.Write(edited);
return 0;
