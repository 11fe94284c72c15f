using Markwright;
using Markwright.Syntax;
using Microsoft.Build.Framework;

namespace BuildReport;

/// <summary>An MSBuild task that lists a project's packages in a Markdown file. Report.proj shows how it is called.</summary>
public sealed class WritePackageReport : Microsoft.Build.Utilities.Task
{
    [Required]
    public string Project { get; set; } = "";

    [Required]
    public string File { get; set; } = "";

    public ITaskItem[] Packages { get; set; } = [];

    public override bool Execute()
    {
        TableBuilder table = new("Package", "Version", "Why");
        foreach (ITaskItem package in Packages)
        {
            table.AddRow(new InlineCode(package.ItemSpec), package.GetMetadata("Version"), package.GetMetadata("Why"));
        }

        Document report = new(new Heading(1, $"Packages of {Project}"), table.Build());
        System.IO.File.WriteAllText(File, report.ToMarkdown());
        return true;
    }
}
