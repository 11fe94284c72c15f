using System.Reflection;

namespace Markwright.Tests.Engines;

/// <summary>Lists the rows of an engine and takes one away. They are internal, so this goes by reflection.</summary>
internal static class EngineRows
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly string[] DialectTables = ["Syntax", "Breaks", "ActiveText"];
    private static readonly string[] CautionTables = ["Blocks", "Regions"];

    public static IEnumerable<object> Of(SiteEngine engine)
    {
        IEnumerable<object> RowsIn(string part, string[] tables) =>
            tables.SelectMany(table => (object[])Get(Get(engine, part), table));

        // An engine may list a row that every flavor has, only to put it before one of its own.
        Type common = typeof(SiteEngine).Assembly.GetType("Markwright.Writing.CommonSyntax")!;
        var everywhere = (object[])common.GetField("Rows")!.GetValue(null)!;
        return RowsIn("Dialect", DialectTables).Concat(RowsIn("Caution", CautionTables)).Except(everywhere);
    }

    public static string NameOf(object row) => row.GetType().GetProperty("Reason") is null
        ? $"The active text {string.Join(' ', (string[])Get(row, "Openers"))}"
        : (string)Get(row, "Reason");

    /// <summary>A copy of an engine that lacks one row.</summary>
    public static SiteEngine Without(object row, SiteEngine engine)
    {
        object dialect = CopyWithout(row, Get(engine, "Dialect"), DialectTables);
        object caution = CopyWithout(row, Get(engine, "Caution"), CautionTables);
        object copy = Copy(engine);
        Set(dialect, "Foreign", null);
        Set(caution, "Dialect", dialect);
        Set(copy, "Dialect", dialect);
        Set(copy, "Caution", caution);
        return (SiteEngine)copy;
    }

    private static object CopyWithout(object row, object part, string[] tables)
    {
        object copy = Copy(part);
        foreach (string table in tables)
        {
            var rows = (object[])Get(part, table);
            object[] others = Array.FindAll(rows, other => !ReferenceEquals(other, row));
            var typed = Array.CreateInstanceFromArrayType(rows.GetType(), others.Length);
            others.CopyTo(typed, 0);
            Set(copy, table, typed);
        }

        return copy;
    }

    private static object Copy(object value) =>
        typeof(object).GetMethod(nameof(MemberwiseClone), Any)!.Invoke(value, null)!;

    private static object Get(object owner, string property) =>
        owner.GetType().GetProperty(property, Any)!.GetValue(owner)!;

    private static void Set(object owner, string property, object? value) =>
        owner.GetType().GetProperty(property, Any)!.DeclaringType!.GetField($"<{property}>k__BackingField", Any)!
            .SetValue(owner, value);
}
