namespace Markwright.Binding;

/// <summary>Lets configuration give a flavor's engine by its name.</summary>
internal sealed class EngineNameConverter() : NameConverter(FromName)
{
    public static SiteEngine FromName(string name) =>
        SiteEngine.All.FirstOrDefault(engine => engine.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException(
                $"There is no engine \"{name}\". The engines are: {string.Join(", ", SiteEngine.All)}.");
}
