using System.IO.Enumeration;
using System.Runtime.InteropServices;
using System.Text;

namespace Markwright.Cli.Files;

/// <summary>A name in a folder.</summary>
/// <param name="Name">The name alone.</param>
/// <param name="IsFolder">Whether it is a folder, or a link to one.</param>
/// <param name="IsHiddenOrLink">Whether it is a folder that is hidden or that is a link.</param>
internal sealed record FolderEntry(string Name, bool IsFolder, bool IsHiddenOrLink)
{
    // The layout of dirent on 64-bit Linux, with glibc and with musl, and two values of its d_type.
    private const int TypeOffset = 18;
    private const int NameOffset = 19;
    private const byte FolderType = 4;
    private const byte FileType = 8;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Whether the listing has shown it to be a file, and neither a link, a pipe nor a device.</summary>
    public bool IsPlainFile { get; private init; }

    /// <summary>What a folder holds, in no order.</summary>
    public static List<FolderEntry> In(string folder) =>
        TryListOnLinux(folder) ?? [.. new FileSystemEnumerable<FolderEntry>(folder, From, Everything)];

    /// <summary>
    /// A folder of OneDrive is a reparse point too, so only one that leads elsewhere is a link.
    /// </summary>
    private static bool IsLink(FileAttributes attributes, string path) =>
        attributes.HasFlag(FileAttributes.ReparsePoint) && Paths.LinkTarget(path) is not null;

    private static FolderEntry From(ref FileSystemEntry entry)
    {
        // Outside Windows the attributes cost a system call, which the files are spared.
        string name = entry.FileName.ToString();
        return entry.IsDirectory
            ? new(name, IsFolder: true, entry.IsHidden || IsLink(entry.Attributes, entry.ToFullPath()))
            : new(name, IsFolder: false, IsHiddenOrLink: false);
    }

    /// <summary>
    /// The listing has each entry's type, which .NET keeps to itself. Knowing it saves two system calls for each file.
    /// Null after any failure, which .NET then meets and describes.
    /// </summary>
    private static List<FolderEntry>? TryListOnLinux(string folder)
    {
        bool hasKnownLayout = OperatingSystem.IsLinux() && Environment.Is64BitProcess;
        nint listing = hasKnownLayout ? OpenListing(Encoding.UTF8.GetBytes(folder + '\0')) : 0;
        if (listing == 0)
        {
            return null;
        }

        try
        {
            List<(string Name, byte Type)> found = [];
            for (nint entry = ReadListing(listing); entry != 0; entry = ReadListing(listing))
            {
                found.Add((Marshal.PtrToStringUTF8(entry + NameOffset)!, Marshal.ReadByte(entry, TypeOffset)));
            }

            bool isWhole = Marshal.GetLastPInvokeError() == 0;
            found.RemoveAll(entry => entry.Name is "." or "..");
            return isWhole ? found.ConvertAll(entry => OfType(folder, entry.Name, entry.Type)) : null;
        }
        finally
        {
            _ = CloseListing(listing);
        }
    }

    private static FolderEntry OfType(string folder, string name, byte type)
    {
        if (type is FileType or FolderType)
        {
            return new(name, type == FolderType, IsHiddenOrLink: false) { IsPlainFile = type == FileType };
        }

        // It is a link or a device, or the file system does not tell.
        string path = Path.Join(folder, name);
        bool isFolder = Directory.Exists(path);
        return new(name, isFolder, IsHiddenOrLink: isFolder && Paths.LinkTarget(path) is not null);
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern nint OpenListing(byte[] path);

    [DllImport("libc", EntryPoint = "readdir", SetLastError = true)]
    private static extern nint ReadListing(nint listing);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseListing(nint listing);
}
