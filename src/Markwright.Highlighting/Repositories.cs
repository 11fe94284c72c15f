using System.Collections;
using System.Collections.Immutable;
using TextMateSharp.Internal.Grammars.Parser;
using TextMateSharp.Internal.Types;
using RawObject = System.Collections.Generic.Dictionary<string, object>;

namespace Markwright.Highlighting;

/// <summary>
/// Moves the repositories of a grammar's rules into the grammar's own. In a rule with a repository, TextMateSharp finds
/// nothing of those around it, and so most of Swift's <c>include</c>s would match nothing.
/// </summary>
internal sealed class Repositories(RawObject shared)
{
    private const string Repository = "repository";

    private static readonly string[] RuleCollections = ["patterns", "captures", "beginCaptures", "endCaptures", "whileCaptures"];

    public static void Flatten(IRawGrammar grammar)
    {
        var root = (RawObject)grammar;
        if (root.GetValueOrDefault(Repository) is not RawObject shared)
        {
            shared = new Raw();
            root[Repository] = shared;
        }

        Repositories repositories = new(shared);
        RawObject[] rules = [.. RulesIn(root, "patterns"), .. RulesIn(root, "injections"), .. RulesIn(root, Repository)];
        foreach (RawObject rule in rules)
        {
            repositories.Visit(rule, ImmutableDictionary<string, string>.Empty);
        }
    }

    /// <summary>Captures may be an array or an object.</summary>
    private static IEnumerable<RawObject> RulesIn(RawObject parent, string field) => parent.GetValueOrDefault(field) switch
    {
        RawObject named => named.Values.OfType<RawObject>(),
        IList list => list.OfType<RawObject>(),
        _ => [],
    };

    /// <param name="rule">A rule, which is changed.</param>
    /// <param name="moved">For each <c>#name</c> in the repositories around the rule, what it is called now.</param>
    private void Visit(RawObject rule, ImmutableDictionary<string, string> moved)
    {
        List<RawObject> inner = [.. RuleCollections.SelectMany(field => RulesIn(rule, field)), .. RulesIn(rule, Repository)];
        if (rule.GetValueOrDefault(Repository) is RawObject own)
        {
            rule.Remove(Repository);
            foreach ((string name, object entry) in own)
            {
                moved = moved.SetItem($"#{name}", $"#{Share(name, entry)}");
            }
        }

        if (rule.GetValueOrDefault("include") is string include)
        {
            rule["include"] = moved.GetValueOrDefault(include, include);
        }

        foreach (RawObject child in inner)
        {
            Visit(child, moved);
        }
    }

    /// <summary>Adds a rule to the grammar's repository, and returns the name that it got there.</summary>
    private string Share(string name, object rule)
    {
        while (shared.ContainsKey(name))
        {
            name += "'";
        }

        shared.Add(name, rule);
        return name;
    }
}
