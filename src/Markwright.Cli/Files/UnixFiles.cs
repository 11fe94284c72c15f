using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>What .NET does not tell about a file on Linux and macOS: its type and its owner.</summary>
internal static class UnixFiles
{
    private const int CurrentFolder = -100;
    private const uint TypeOwnerAndGroup = 0x1 | 0x8 | 0x10;
    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;
    private const uint Unchanged = uint.MaxValue;

    /// <summary>The process has the C library already. A search for it would try dozens of paths.</summary>
    public static void UseLoadedLibrary()
    {
        if (OperatingSystem.IsLinux())
        {
            NativeLibrary.SetDllImportResolver(
                typeof(UnixFiles).Assembly, (name, _, _) => name == "libc" ? NativeLibrary.GetMainProgramHandle() : 0);
        }
    }

    /// <summary>Whether it is a device, a pipe or a socket, which must never be replaced by a file.</summary>
    public static bool IsSpecial(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            // NUL, CON and named pipes all have a full path in the device namespace.
            return Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal);
        }

        return StatusOf(path) is { } status
            ? (status.Mode & TypeBits) is not (RegularFile or Folder)
            : path.StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(path);
    }

    /// <summary>
    /// Copies the owner and the group, or the group alone, as far as this user may. False if the group now differs.
    /// </summary>
    public static bool TryCopyOwner(string original, SafeFileHandle copy)
    {
        int descriptor = (int)copy.DangerousGetHandle();
        if (StatusOf(original) is not { } status)
        {
            return true;
        }

        if (ChangeOwner(descriptor, status.Owner, status.Group) == 0)
        {
            return true;
        }

        return ChangeOwner(descriptor, Unchanged, status.Group) == 0;
    }

    private static byte[] ToC(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private static Status? StatusOf(string path)
    {
        try
        {
            if (OperatingSystem.IsMacOS())
            {
                return MacStatusOf(ToC(path));
            }

            return OperatingSystem.IsLinux() ? LinuxStatusOf(ToC(path)) : null;
        }
        catch (EntryPointNotFoundException)
        {
            // musl has had statx only since 1.2.5.
            return null;
        }
    }

    /// <summary>Unlike that of stat, the layout of statx is the same on every processor.</summary>
    private static Status? LinuxStatusOf(byte[] path)
    {
        int result = GetLinuxStatus(CurrentFolder, path, flags: 0, TypeOwnerAndGroup, out LinuxStatus status);
        return result == 0 ? new(status.Mode, status.Owner, status.Group) : null;
    }

    /// <summary>On Intel, plain "stat" is the old call with 32-bit inodes, which has another layout.</summary>
    private static Status? MacStatusOf(byte[] path)
    {
        bool isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        int result = isIntel ? GetIntelMacStatus(path, out MacStatus status) : GetMacStatus(path, out status);
        return result == 0 ? new(status.Mode, status.Owner, status.Group) : null;
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int GetLinuxStatus(int folder, byte[] path, int flags, uint wanted, out LinuxStatus status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int GetMacStatus(byte[] path, out MacStatus status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int GetIntelMacStatus(byte[] path, out MacStatus status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint owner, uint group);

    private readonly record struct Status(ushort Mode, uint Owner, uint Group);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct LinuxStatus
    {
        [FieldOffset(20)]
        public readonly uint Owner;

        [FieldOffset(24)]
        public readonly uint Group;

        [FieldOffset(28)]
        public readonly ushort Mode;
    }

    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private readonly struct MacStatus
    {
        [FieldOffset(4)]
        public readonly ushort Mode;

        [FieldOffset(16)]
        public readonly uint Owner;

        [FieldOffset(20)]
        public readonly uint Group;
    }
}
