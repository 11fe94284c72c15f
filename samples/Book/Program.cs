using Book;
using Markwright;
using Markwright.Syntax;
using Markwright.Writing;

if (args is not [string title, _, ..] || !args.Skip(1).All(File.Exists))
{
    Console.Error.WriteLine("Prints a book. Give it a title and the files of the chapters.");
    return 2;
}

Document book = Binder.Bind(title, args.Skip(1).Select(File.ReadAllText));
foreach (MarkdownProblem problem in book.Validate(checkLabels: true))
{
    Console.Error.WriteLine($"{problem.Reason} (at {problem.Path})");
}

Console.Write(book.ToMarkdown());
return 0;
