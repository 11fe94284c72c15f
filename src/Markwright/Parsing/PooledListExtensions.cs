using Markwright.Buffers;

namespace Markwright.Parsing;

/// <summary>How the parser's lists are emptied between documents.</summary>
internal static class PooledListExtensions
{
    /// <summary>Empties the list. Its array is kept for the next document unless it is to be released.</summary>
    public static void Clear<T>(this ref PooledList<T> list, bool release)
    {
        if (release)
        {
            list.Release();
        }

        list.Count = 0;
    }
}
