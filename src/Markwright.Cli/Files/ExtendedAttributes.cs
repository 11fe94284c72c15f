using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>Gives a new file the access control list and the extended attributes of the one that it replaces.</summary>
internal static class ExtendedAttributes
{
    /// <summary>Linux allows no longer list of names, and no longer value.</summary>
    private const int MaxLength = 64 * 1024;

    private const int NotSupportedOnLinux = 95;
    private const int NotSupportedOnMac = 45;

    /// <summary>COPYFILE_ACL and COPYFILE_XATTR.</summary>
    private const uint AclAndAttributes = 0x1 | 0x4;

    /// <summary>Throws rather than let a file be read by someone who could not read it before.</summary>
    public static void Copy(SafeFileHandle original, SafeFileHandle copy)
    {
        int from = (int)original.DangerousGetHandle();
        int to = (int)copy.DangerousGetHandle();
        if (OperatingSystem.IsLinux())
        {
            CopyOnLinux(from, to);
        }
        else if (OperatingSystem.IsMacOS())
        {
            // macOS keeps the list apart from the attributes, and has one call for both.
            Check(CopyOnMac(from, to, state: 0, AclAndAttributes), NotSupportedOnMac);
        }
    }

    /// <summary>Here the access control list is an attribute too.</summary>
    private static void CopyOnLinux(int from, int to)
    {
        // The new file may have inherited a list from its folder, which the old one did not have.
        _ = Remove(to, "system.posix_acl_access\0"u8.ToArray());

        nint length = List(from, null, 0);
        Check(length, NotSupportedOnLinux);
        if (length <= 0)
        {
            return;
        }

        byte[] buffer = new byte[MaxLength];
        length = List(from, buffer, MaxLength);
        Check(length);
        ReadOnlySpan<byte> names = buffer.AsSpan(0, (int)length).TrimEnd((byte)0);
        foreach (Range name in names.Split((byte)0))
        {
            CopyOnLinux(from, to, [.. names[name], 0]);
        }
    }

    private static void CopyOnLinux(int from, int to, byte[] name)
    {
        // These vouch for the old content, and the kernel would drop or renew them on any write.
        if (Encoding.ASCII.GetString(name) is "security.capability\0" or "security.ima\0" or "security.evm\0")
        {
            return;
        }

        byte[] value = new byte[MaxLength];
        nint length = Get(from, name, value, MaxLength);
        Check(length);
        int result = Set(to, name, value, length, flags: 0);

        // A security module labels every new file itself, and may let nobody else do so.
        if (!name.AsSpan().StartsWith("security."u8))
        {
            Check(result);
        }
    }

    private static void Check(nint result, int? harmlessError = null)
    {
        if (result < 0 && Marshal.GetLastPInvokeError() != harmlessError)
        {
            string cause = Marshal.GetLastPInvokeErrorMessage();
            throw new IOException($"Its access rules or extended attributes cannot be kept: {cause}");
        }
    }

    [DllImport("libc", EntryPoint = "flistxattr", SetLastError = true)]
    private static extern nint List(int descriptor, [Out] byte[]? names, nint size);

    [DllImport("libc", EntryPoint = "fgetxattr", SetLastError = true)]
    private static extern nint Get(int descriptor, byte[] name, [Out] byte[] value, nint size);

    [DllImport("libc", EntryPoint = "fsetxattr", SetLastError = true)]
    private static extern int Set(int descriptor, byte[] name, byte[] value, nint size, int flags);

    [DllImport("libc", EntryPoint = "fremovexattr")]
    private static extern int Remove(int descriptor, byte[] name);

    [DllImport("libc", EntryPoint = "fcopyfile", SetLastError = true)]
    private static extern int CopyOnMac(int from, int to, nint state, uint flags);
}
