using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>What .NET does not tell about a file: its type and its owner. Only Linux has a call for them with a fixed layout.</summary>
internal static class UnixFiles
{
    private const int CurrentFolder = -100;
    private const uint TypeOwnerAndGroup = 0x1 | 0x8 | 0x10;
    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;
    private const uint Unchanged = uint.MaxValue;

    /// <summary>Whether it is a device, a pipe or a socket, which must never be replaced by a file.</summary>
    public static bool IsSpecial(string path) =>
        StatusOf(path) is { } status ? (status.Mode & TypeBits) is not (RegularFile or Folder) : path.StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(path);

    /// <summary>Copies the owner and the group, or the group alone, as far as this user may.</summary>
    public static void CopyOwner(string original, SafeFileHandle copy)
    {
        int descriptor = (int)copy.DangerousGetHandle();
        if (StatusOf(original) is { } status && ChangeOwner(descriptor, status.Owner, status.Group) != 0)
        {
            _ = ChangeOwner(descriptor, Unchanged, status.Group);
        }
    }

    private static Status? StatusOf(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() && GetStatus(CurrentFolder, Encoding.UTF8.GetBytes(path + '\0'), 0, TypeOwnerAndGroup, out Status status) == 0 ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            // musl has had statx only since 1.2.5.
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int GetStatus(int folder, byte[] path, int flags, uint wanted, out Status status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint owner, uint group);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(20)]
        public readonly uint Owner;

        [FieldOffset(24)]
        public readonly uint Group;

        [FieldOffset(28)]
        public readonly ushort Mode;
    }
}
