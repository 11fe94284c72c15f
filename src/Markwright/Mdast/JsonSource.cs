using System.Text;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>The JSON being read. It turns a place in it into an error.</summary>
internal sealed class JsonSource(string json, MarkdownLimits limits)
{
    public byte[] Utf8 { get; } = Encoding.UTF8.GetBytes(json is ['\uFEFF', .. string rest] ? rest : json);

    public MarkdownLimits Limits => limits;

    public MarkdownException Error(
        string reason, string path, int offset, string code = ErrorCodes.InvalidMdast, Exception? cause = null)
    {
        SourcePoint point = PointAt(offset);
        return new(code, reason, cause) { Path = path, Line = point.Line, Column = point.Column };
    }

    public MarkdownException NotJson(Exception error, string path, int offset)
    {
        // The later sentences give the place counted from 0, and advice about the reader's options.
        string firstSentence = error.Message.Split(". ", 2)[0].TrimEnd('.');
        return Error($"This is not valid JSON. {firstSentence}.", path, offset, cause: error);
    }

    /// <summary>It has no path, which would be hundreds of steps long.</summary>
    public MarkdownLimitException TooDeep(int offset)
    {
        SourcePoint point = PointAt(offset);
        return limits.TooDeep(point.Line, point.Column);
    }

    /// <summary>The offset of a place as <c>JsonException</c> gives it: both from 0, with lines that end at LF only.</summary>
    public int OffsetOf(long line, long byteInLine)
    {
        int start = 0;
        for (; line > 0; line--)
        {
            start += Utf8.AsSpan(start).IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Min(start + byteInLine, Utf8.Length);
    }

    private SourcePoint PointAt(int offset)
    {
        string before = Encoding.UTF8.GetString(Utf8, 0, offset);
        return new SourceText(before).PointAt(before.Length);
    }
}
