using System.Text.Json;
using System.Text.Json.Serialization;
using Markwright.Html;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Markwright.Tests.Binding;

public class BindingTests
{
    private const string Styled = """<b style="color:red">a</b>""";

    private static readonly JsonSerializerOptions Populating = new(JsonSerializerOptions.Web)
    {
        PreferredObjectCreationHandling = JsonObjectCreationHandling.Populate,
    };

    public static TheoryData<string> FlavorNames => [.. MarkdownFlavor.Names];

    [Fact]
    public void A_bound_switch_applies_and_leaves_the_others()
    {
        MarkdownOptions options = Configuration("Flavor:Mark=true").Get<MarkdownOptions>()!;

        Assert.Equal(MarkdownFlavor.GitHub with { Mark = true }, options.Flavor);
        Assert.Equal("<p><mark>a</mark></p>\n", Markdown.ToHtml("==a==", options));
    }

    [Fact]
    public void A_switch_applies_to_options_that_were_used_before()
    {
        MarkdownOptions options = new();
        Assert.Equal("<p>==a==</p>\n", Markdown.ToHtml("==a==", options));

        Configuration("Flavor:Mark=true").Bind(options);

        Assert.Equal("<p><mark>a</mark></p>\n", Markdown.ToHtml("==a==", options));
    }

    [Theory]
    [InlineData("Flavor:Tables=false")]
    [InlineData("Flavor:GitHub:Tables=false")]
    [InlineData("Default:Flavor:Tables=false")]
    [InlineData("Shared:Flavor:Tables=false")]
    [InlineData("Html:AllowList:Attributes:0=style")]
    [InlineData("Html:AllowList:Default:Attributes:0=style")]
    [InlineData("Default:Html:RawHtml=Allow")]
    public void Binding_reaches_no_default(string setting)
    {
        IConfiguration configuration = Configuration(setting);

        configuration.Get<MarkdownOptions>();
        configuration.Bind(MarkdownOptions.Default);
        configuration.Bind(new MarkdownOptions { Flavor = MarkdownFlavor.GitHub, Html = new() { AllowList = HtmlAllowList.Default } });
        configuration.Bind(new HtmlRenderer().Options);

        Assert.True(MarkdownFlavor.GitHub.Tables);
        Assert.Contains("<table>", Markdown.ToHtml("a|b\n-|-"));
        Assert.DoesNotContain("<b", Markdown.ToHtml(Styled));
        Assert.Equal("<p><b>a</b></p>\n", Markdown.ToHtml(Styled, new() { Html = new() { RawHtml = RawHtml.Sanitize } }));
    }

    [Fact]
    public void Injected_options_have_what_was_configured()
    {
        IConfiguration configuration = Configuration(
            "Flavor=Chat",
            "Writer:Bullet=*",
            "Writer:BlankLinesAfter:Heading=0",
            "Limits:MaxDepth=9",
            "Html:ExtraAttributes:0:Tag=p",
            "Html:ExtraAttributes:0:Name=class",
            "Html:ExtraAttributes:0:Value=x");
        using ServiceProvider services = new ServiceCollection().Configure<MarkdownOptions>(configuration).BuildServiceProvider();

        MarkdownOptions options = services.GetRequiredService<IOptions<MarkdownOptions>>().Value;

        Assert.Equal(MarkdownFlavor.Chat, options.Flavor);
        Assert.Equal(9, options.Limits.MaxDepth);
        Assert.Equal("# a\n* b\n", Markdown.Format("# a\n\n- b\n", options));
        Assert.Equal("<p class=\"x\">a</p>\n", Markdown.ToHtml("a", options));
    }

    [Fact]
    public void A_bound_list_adds_to_the_default_one()
    {
        MarkdownOptions options = Configuration("Html:RawHtml=Sanitize", "Html:AllowList:Attributes:0=style").Get<MarkdownOptions>()!;

        Assert.Equal([.. HtmlAllowList.Default.Attributes, "style"], options.Html.AllowList.Attributes);
        Assert.Equal($"<p>{Styled}</p>\n", Markdown.ToHtml(Styled, options));
    }

    [Fact]
    public void An_unknown_name_is_refused_with_the_known_ones()
    {
        Exception bound = Assert.Throws<InvalidOperationException>(() => Configuration("Flavor=gitlub").Get<MarkdownOptions>());
        Exception read = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<MarkdownOptions>("""{"Flavor":"gitlub"}"""));

        Assert.Contains("commonmark, gfm, github", bound.InnerException!.Message);
        Assert.Contains("commonmark, gfm, github", read.Message);
    }

    [Fact]
    public void Json_changes_only_the_switches_that_it_names()
    {
        MarkdownOptions options = JsonSerializer.Deserialize<MarkdownOptions>("""{"Flavor":{"Mark":true}}""")!;

        Assert.Equal(MarkdownFlavor.GitHub with { Mark = true }, options.Flavor);
        Assert.Equal(new MarkdownFlavor { Mark = true }, JsonSerializer.Deserialize<MarkdownFlavor>("""{"Mark":true}"""));
    }

    [Theory]
    [InlineData("""{"Marks":true}""", "no switch \"Marks\"")]
    [InlineData("""{"Mark":"yes"}""", "\"Mark\" cannot be \"yes\"")]
    [InlineData("3", "not 3")]
    public void Json_that_is_no_flavor_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<MarkdownFlavor>(json)).Message);

    [Fact]
    public void Json_that_populates_reaches_no_default()
    {
        string json = """{"flavor":{"tables":false},"html":{"allowList":{"attributes":["style"]}}}""";

        MarkdownOptions options = JsonSerializer.Deserialize<MarkdownOptions>(json, Populating)!;

        Assert.False(options.Flavor.Tables);
        Assert.Equal(["style"], options.Html.AllowList.Attributes);
        Assert.True(MarkdownFlavor.GitHub.Tables);
        Assert.DoesNotContain("style", HtmlAllowList.Default.Attributes);
    }

    [Fact]
    public void The_default_options_equal_themselves_after_json() =>
        Assert.Equal(MarkdownOptions.Default, JsonSerializer.Deserialize<MarkdownOptions>(JsonSerializer.Serialize(MarkdownOptions.Default)));

    [Theory]
    [MemberData(nameof(FlavorNames))]
    public void A_flavor_equals_itself_after_json(string name)
    {
        MarkdownFlavor flavor = MarkdownFlavor.FromName(name);

        Assert.Equal(flavor, JsonSerializer.Deserialize<MarkdownFlavor>($"\"{name}\""));
        Assert.Equal(flavor, JsonSerializer.Deserialize<MarkdownFlavor>(JsonSerializer.Serialize(flavor)));
    }

    [Fact]
    public void Only_a_flavor_that_is_named_turns_guessing_off()
    {
        Assert.True(Configuration("Flavor:Mark=true").Get<MarkdownOptions>()!.GuessEngine);
        Assert.False(Configuration("Flavor=github").Get<MarkdownOptions>()!.GuessEngine);
    }

    [Fact]
    public void An_engine_is_bound_by_its_name()
    {
        MarkdownOptions options = Configuration("Flavor:Engine=hugo").Get<MarkdownOptions>()!;

        Assert.Same(MarkdownFlavor.Hugo.Engine, options.Flavor.Engine);
    }

    [Fact]
    public void A_flavor_without_an_engine_names_none()
    {
        IConfiguration configuration = Configuration("Flavor:Engine=github");

        Exception error = Assert.Throws<InvalidOperationException>(() => configuration.Get<MarkdownOptions>());

        Assert.Contains("The engines are: mkdocs, docfx", error.InnerException!.Message);
    }

    private static IConfiguration Configuration(params string[] settings) =>
        new ConfigurationBuilder().AddCommandLine(settings).Build();
}
