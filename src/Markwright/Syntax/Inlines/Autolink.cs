namespace Markwright.Syntax;

/// <summary>A link whose text is its own address: a URI, an e-mail address, or a name that starts with <c>www.</c>.</summary>
public sealed record Autolink : Inline
{
    /// <summary>Creates an autolink.</summary>
    public Autolink(string address) => Address = address;

    /// <summary>The address as readers see it.</summary>
    public string Address { get; init => field = Require.NotNull(value); }

    /// <summary>The destination: the address, after <c>mailto:</c> or <c>http://</c> if it needs one.</summary>
    public string Url => SchemeFor(Address, IsBare) + Address;

    /// <summary>Whether it is an extended autolink, written without angle brackets where that is safe.</summary>
    public bool IsBare { get; init; }

    internal override NodeKind NodeKind => NodeKind.Autolink;

    /// <summary>Whether both have the same address and destination.</summary>
    public bool Equals(Autolink? other) =>
        other is not null && Address == other.Address && SchemeFor(Address, IsBare) == SchemeFor(Address, other.IsBare);

    /// <inheritdoc/>
    public override int GetHashCode() => Address.GetHashCode(StringComparison.Ordinal);

    /// <summary>
    /// What goes before the address to make the destination. <c>www.a.com:80</c> has a scheme only in angle brackets.
    /// </summary>
    internal static string SchemeFor(ReadOnlySpan<char> address, bool isBare)
    {
        bool isWww = address.StartsWith("www.") || (isBare && address is "www");
        return address switch
        {
            _ when isWww && isBare => "http://",
            _ when address.Contains(':') => "",
            _ when address.Contains('@') => "mailto:",
            _ => isWww ? "http://" : "",
        };
    }
}
