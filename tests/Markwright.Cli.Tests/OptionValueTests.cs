using System.CommandLine;
using Markwright.Cli.Commands;

namespace Markwright.Cli.Tests;

/// <summary>These hold for every option of every command, so they are tried in this process.</summary>
public class OptionValueTests
{
    private static readonly Command Root = new MarkwrightCommand();

    public static TheoryData<string, string> Switches => OptionsWhere(option => option is Option<bool>);

    public static TheoryData<string, string> ValueOptions => OptionsWhere(option => option is not Option<bool>);

    [Theory]
    [MemberData(nameof(ValueOptions))]
    public void An_empty_value_is_empty_and_takes_no_other_argument(string command, string option)
    {
        ParseResult parsed = Parse(command, $"{option}=", "a.md");

        Assert.Equal([""], parsed.GetResult(option)!.Tokens.Select(token => token.Value));
        Assert.Equal(["a.md"], parsed.GetRequiredValue<string[]>("paths"));
    }

    [Theory]
    [MemberData(nameof(ValueOptions))]
    public void An_option_is_a_value_only_when_it_is_joined(string command, string option)
    {
        Assert.Throws<CliException>(() => Parse(command, option, "--flavor=gfm", "a.md"));
        Assert.Equal(["--config"], Parse(command, $"{option}=--config").GetResult(option)!.Tokens.Select(token => token.Value));
    }

    [Theory]
    [MemberData(nameof(Switches))]
    public void A_switch_takes_only_true_and_false(string command, string option)
    {
        Assert.All(["=", ":", "=no", "=0"], value => Assert.Throws<CliException>(() => Parse(command, option + value, "a.md")));
        Assert.False(Parse(command, $"{option}=false").GetValue<bool>(option));
        Assert.False(Parse(command, option, "false").GetValue<bool>(option));
        Assert.True(Parse(command, $"{option}=True").GetValue<bool>(option));
        Assert.True(Parse(command, option, "a.md").GetValue<bool>(option));
    }

    [Fact]
    public void Nothing_after_two_dashes_is_an_option() =>
        Assert.Equal(["--check=no", "--config="], Parse("fmt", "--", "--check=no", "--config=").GetRequiredValue<string[]>("paths"));

    private static ParseResult Parse(params string[] arguments) => Root.Parse(OptionValues.Separate(Root, arguments));

    private static TheoryData<string, string> OptionsWhere(Func<Option, bool> takes) =>
        [.. Root.Subcommands.SelectMany(command => command.Options.Where(takes).Select(option => (command.Name, option.Name)))];
}
