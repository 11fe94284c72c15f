using System.Text;
using Markwright.Cli.Files;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Markwright.Cli.Configuration;

/// <summary>Reads a TOML file as a flat list of dotted keys, each with its place.</summary>
internal sealed class ConfigurationFile(string path)
{
    private readonly List<SettingValue> _values = [];

    /// <summary>The declared encoding is that of the documents, so it is tried only if the file is not UTF-8.</summary>
    public IReadOnlyList<SettingValue> Read(Encoding? declared)
    {
        DocumentSyntax document = Parse(ReadText(declared));
        AddAll("", document.KeyValues);
        foreach (TableSyntaxBase table in document.Tables)
        {
            string name = NameOf(table.Name!);
            AddAll(SettingKeys.IsTable(name) ? $"{name}." : throw SettingKeys.Unknown(name, PlaceOf(table.Name!.Span)), table.Items);
        }

        return _values;
    }

    private static string NameOf(KeySyntax key) =>
        string.Join('.', key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(part => part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value));

    private static object? ValueOf(ValueSyntax? value) => value switch
    {
        StringValueSyntax text => text.Value,
        BooleanValueSyntax boolean => boolean.Value,
        IntegerValueSyntax integer => integer.Value,
        ArraySyntax array => array.Items.Select(item => ValueOf(item.Value)).ToArray(),
        _ => null,
    };

    private DocumentSyntax Parse(string text)
    {
        try
        {
            return SyntaxParser.ParseStrict(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), path, validate: true);
        }
        catch (TomlException error)
        {
            DiagnosticMessage? first = error.Diagnostics.FirstOrDefault();
            throw new CliException($"This is not valid TOML. {first?.Message ?? error.Message}", first is null ? new(path, error.Line, error.Column) : PlaceOf(first.Span));
        }
    }

    private string ReadText(Encoding? declared)
    {
        try
        {
            try
            {
                return TextFile.Read(path, null).Text;
            }
            catch (CliException) when (declared is not null)
            {
                return TextFile.Read(path, declared).Text;
            }
        }
        catch (Exception error) when (error is CliException or IOException or UnauthorizedAccessException)
        {
            throw error is CliException own ? new CliException(own.Message, own.Place with { File = path }) : new(CliException.Cause(error), new(path));
        }
    }

    private void AddAll(string prefix, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            string key = prefix + NameOf(pair.Key!);
            if (pair.Value is InlineTableSyntax table && SettingKeys.IsTable(key))
            {
                AddAll($"{key}.", table.Items.Select(item => item.KeyValue!));
            }
            else
            {
                string spelling = string.Concat(pair.Value!.Tokens(includeCommentsAndWhitespaces: false).OfType<SyntaxToken>().Select(token => token.Text));
                _values.Add(new SettingValue(key, ValueOf(pair.Value), spelling).At(PlaceOf(pair.Key!.Span), PlaceOf(pair.Value!.Span)));
            }
        }
    }

    private Place PlaceOf(SourceSpan span) => new(path, span.Start.Line + 1, span.Start.Column + 1);
}
