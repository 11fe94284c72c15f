using System.Text.Json;
using System.Text.Json.Nodes;
using Markwright.Extensions;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Takes the nodes of rules to mdast and back. Their titles and children are the writer's and the reader's job.</summary>
internal sealed class MdastRules(MarkdownOptions options)
{
    /// <summary>The options' rules come first. It is made when a type is first unknown, which most trees never ask for.</summary>
    private ILookup<string, SyntaxRule> ByType => field ??= options.Rules.Concat(options.InlineSyntaxes).Concat(BuiltIn)
        .Where(rule => Makes<RuleBlock>(rule) || Makes<RuleInline>(rule))
        .ToLookup(TypeOf);

    private static IEnumerable<SyntaxRule> BuiltIn => BuiltInRules.All.Append(Details.Syntax);

    /// <summary>Whether a field is the serializer's, which rules neither write nor read.</summary>
    public static bool IsReserved(string field) => field is "type" or "children" or "position";

    /// <summary>Writes the type and the node's own fields.</summary>
    public static void WriteFields(Utf8JsonWriter json, Node node, SyntaxRule rule)
    {
        JsonObject fields = [];
        rule.WriteMdast(node, fields);
        if (!fields.ContainsKey("value") && RuleNodes.TextOf(node) is { } text)
        {
            fields["value"] = text;
        }

        json.WriteString("type", TypeOf(rule));
        foreach ((string name, JsonNode? value) in fields)
        {
            if (IsReserved(name))
            {
                throw new MarkdownException(ErrorCodes.ExtensionFailed, $"{rule.Description} cannot set the field \"{name}\".");
            }

            json.WritePropertyName(name);
            if (value is null)
            {
                json.WriteNullValue();
            }
            else
            {
                value.WriteTo(json);
            }
        }
    }

    public MdastRole RoleOf(string type) => (Has<RuleBlock>(type), Has<RuleInline>(type)) switch
    {
        (true, true) => MdastRole.Either,
        (true, false) => MdastRole.Flow,
        (false, true) => MdastRole.Phrasing,
        (false, false) => MdastRole.Unknown,
    };

    /// <summary>Whether a rule makes a <typeparamref name="T"/> of this type. No rule can take over one of mdast's own.</summary>
    public bool Has<T>(string type) => MdastTypes.RoleOf(type) == MdastRole.Unknown && ByType[type].Any(Makes<T>);

    /// <summary>The node, without title and children, from the first rule for its type that accepts its fields.</summary>
    public T Read<T>(MdastObject source)
        where T : Node
    {
        foreach (SyntaxRule rule in ByType[source.Type].Where(Makes<T>))
        {
            if (Ask(rule, source) is T node)
            {
                return node;
            }
        }

        string remedy = $"A rule of your own does that in {nameof(SyntaxRule.ReadMdast)}.";
        throw source.Error($"No rule for the type \"{source.Type}\" makes a node of these fields. {remedy}");
    }

    private static bool Makes<T>(SyntaxRule rule) => rule.NodeType.IsAssignableTo(typeof(T));

    private static string TypeOf(SyntaxRule rule)
    {
        try
        {
            return Require.NotNull(rule.MdastType, nameof(rule.MdastType));
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw RuleFailure.Of(rule, exception);
        }
    }

    private static Node? Ask(SyntaxRule rule, MdastObject source)
    {
        JsonObject fields = source.OwnFields();
        try
        {
            Node? node = rule.ReadMdast(fields);
            if (node is not null)
            {
                RuleFailure.CheckType(rule, node);
            }

            return node;
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            // Our own rules fail only on a cast, as when "name" is a number.
            if (BuiltIn.Contains(rule))
            {
                throw source.Error($"A field of this \"{source.Type}\" has the wrong type. {exception.Message}", cause: exception);
            }

            MarkdownException failure = RuleFailure.Of(rule, exception);
            throw source.Error(failure.Reason, failure.Code, exception);
        }
    }
}
