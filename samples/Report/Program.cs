using System.Text;
using Markwright;
using Markwright.Syntax;
using Report;

Console.OutputEncoding = Encoding.UTF8;
Document report = BuildReport.Create(BuildReport.AwkwardResults);
Console.WriteLine(report.ToMarkdown());
Console.Write(report.ToHtml());
