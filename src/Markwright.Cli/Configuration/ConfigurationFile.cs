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
            if (!SettingKeys.IsTable(name))
            {
                throw SettingKeys.Unknown(name, PlaceOf(table.Name!.Span));
            }

            AddAll($"{name}.", table.Items);
        }

        return _values;
    }

    private static string NameOf(KeySyntax key) =>
        string.Join('.', key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(TextOf));

    private static string? TextOf(BareKeyOrStringValueSyntax? part) => part switch
    {
        BareKeySyntax bare => bare.Key?.Text,
        StringValueSyntax quoted => quoted.Value,
        _ => null,
    };

    private static string SpellingOf(ValueSyntax value) => string.Concat(
        value.Tokens(includeCommentsAndWhitespaces: false).OfType<SyntaxToken>().Select(token => token.Text));

    private static string Decode(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        try
        {
            return TextFile.Decode(bytes, null).Text;
        }
        catch (CliException) when (declared is not null)
        {
            return TextFile.Decode(bytes, declared).Text;
        }
    }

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
            string withLineFeeds = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
            return SyntaxParser.ParseStrict(withLineFeeds, path, validate: true);
        }
        catch (TomlException error)
        {
            DiagnosticMessage? first = error.Diagnostics.FirstOrDefault();
            Place place = first is null ? new(path, error.Line, error.Column) : PlaceOf(first.Span);
            throw new CliException($"This is not valid TOML. {first?.Message ?? error.Message}", place);
        }
    }

    private string ReadText(Encoding? declared)
    {
        try
        {
            using FileBytes content = FileBytes.Read(path);
            return Decode(content.Span, declared);
        }
        catch (CliException error)
        {
            throw new CliException(error.Message, error.Place with { File = path });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CliException(CliException.Cause(error), new(path));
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
                SettingValue value = new(key, ValueOf(pair.Value), SpellingOf(pair.Value!));
                _values.Add(value.At(PlaceOf(pair.Key!.Span), PlaceOf(pair.Value!.Span)));
            }
        }
    }

    private Place PlaceOf(SourceSpan span) => new(path, span.Start.Line + 1, span.Start.Column + 1);
}
