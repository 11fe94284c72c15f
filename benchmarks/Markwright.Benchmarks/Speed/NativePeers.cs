using System.Runtime.InteropServices;

namespace Markwright.Benchmarks.Speed;

/// <summary>md4c and cmark, through <c>peers.c</c>, which is compiled on first use.</summary>
internal sealed class NativePeers(nint library)
{
    public delegate void Render(byte[] utf8, int length);

    public delegate nint Parse(byte[] utf8, int length);

    public delegate void Write(nint tree);

    /// <summary>Null without a C compiler or the two libraries.</summary>
    public static NativePeers? Instance { get; } = Load();

    public Render Md4cToHtml { get; } = Export<Render>(library, "md4c_to_html");

    public Render CmarkToHtml { get; } = Export<Render>(library, "cmark_to_html");

    public Parse CmarkToTree { get; } = Export<Parse>(library, "cmark_to_tree");

    public Write CmarkTreeToMarkdown { get; } = Export<Write>(library, "cmark_tree_to_markdown");

    private static T Export<T>(nint library, string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));

    private static NativePeers? Load()
    {
        string source = Path.Combine(AppContext.BaseDirectory, "peers.c");
        string library = Path.Combine(AppContext.BaseDirectory, "libpeers.so");
        bool isCurrent = File.GetLastWriteTimeUtc(library) > File.GetLastWriteTimeUtc(source);
        bool isBuilt = isCurrent || Compile(source, library);
        if (isBuilt && NativeLibrary.TryLoad(library, out nint handle))
        {
            return new(handle);
        }

        Console.Error.WriteLine(
            "md4c and cmark are left out. They need cc and Debian's libmd4c-html0-dev, libmd4c-dev and libcmark-dev.");
        return null;
    }

    private static bool Compile(string source, string library) =>
        Checkout.TryRun("cc", "-O2", "-shared", "-fPIC", source, "-o", library, "-lmd4c-html", "-lmd4c", "-lcmark");
}
