namespace Markwright.Cli.Tests;

/// <summary>What differs on Windows, where case is ignored, paths have drives and no shell expands a glob.</summary>
public class WindowsTests : Workspace
{
    [WindowsFact]
    public void A_file_that_is_named_in_another_case_keeps_its_name()
    {
        Write("a.md", "* a\n");
        Assert.Equal(Result.Quiet, Run("fmt", "A.MD"));
        Assert.Equal(["a.md"], Files());
        Assert.Equal("- a\n", Read("a.md"));
    }

    [WindowsFact]
    public void Build_folders_are_skipped_in_any_case()
    {
        Write("Bin/a.md", "* a\n");
        Write("Node_Modules/a.md", "* a\n");
        Write("b.md", "* a\n");
        Assert.Equal(new(1, "b.md\n"), Run("fmt", "--check", "."));
    }

    [WindowsFact]
    public void A_hidden_folder_is_skipped()
    {
        Write("old/a.md", "* a\n");
        Write("b.md", "* a\n");
        File.SetAttributes(PathOf("old"), FileAttributes.Directory | FileAttributes.Hidden);
        Assert.Equal(new(1, "b.md\n"), Run("fmt", "--check", "."));
    }

    [WindowsFact]
    public void A_rooted_exclusion_needs_no_drive()
    {
        Write("old/a.md", "* a\n");
        Write("b.md", "* a\n");
        Assert.Equal(new(1, "b.md\n"), Run("fmt", "--check", ".", "--exclude", PathOf("old")["C:".Length..]));
    }

    [WindowsFact]
    public void The_question_mark_of_a_long_path_is_no_wildcard()
    {
        Write("a.md", "* a\n");
        Assert.Equal(Result.Quiet, Run("fmt", @"\\?\" + PathOf("*.md")));
        Assert.Equal("- a\n", Read("a.md"));
    }

    [WindowsFact]
    public void A_file_that_another_program_holds_is_left_whole()
    {
        Write("a.md", "* a\n");
        using (File.Open(PathOf("a.md"), FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            Result result = Run("fmt", "a.md");
            Assert.Equal(2, result.Status);
            Assert.StartsWith("a.md: The file is left as it was.", result.Error, StringComparison.Ordinal);
        }

        Assert.Equal(["a.md"], Files());
        Assert.Equal("* a\n", Read("a.md"));
    }
}
