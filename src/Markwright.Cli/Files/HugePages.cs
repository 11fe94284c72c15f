using System.Runtime.InteropServices;

namespace Markwright.Cli.Files;

/// <summary>
/// Asks Linux to back the next large arrays with 2 MB pages. A large file passes through several such arrays,
/// each of which is filled once, and taking their memory 4 kB at a time can cost more than parsing does.
/// This is advice, and changes no result.
/// </summary>
internal static class HugePages
{
    private const int PageLength = 2 << 20;
    private const int UseHugePages = 14;

    /// <summary>
    /// Room for the bytes, the text, its blocks and the result, with the gaps that the heap leaves between them.
    /// </summary>
    private const int AddressesPerByte = 64;

    /// <summary>From about this many files on, a run's garbage fills <see cref="RoomForBatch"/>.</summary>
    private const int LeastBatch = 100;
    private const int RoomForBatch = 16 << 20;

    private static bool AreAvailable => OperatingSystem.IsLinux() && Environment.Is64BitProcess;

    public static void ExpectFile(long length)
    {
        if (length >= PageLength && AreAvailable)
        {
            AdviseHeap(length);
        }
    }

    /// <summary>
    /// For small arrays the heap grows in steps that are too small for a huge page, unless it is asked for room at
    /// once.
    /// </summary>
    public static void ExpectBatch(int files)
    {
        if (files < LeastBatch || !AreAvailable)
        {
            return;
        }

        AdviseHeap(RoomForBatch);
        try
        {
            // The region ends by itself when the room is used up.
            GC.TryStartNoGCRegion(RoomForBatch, lohSize: 1 << 20, disallowFullBlockingGC: true);
        }
        catch (ArgumentOutOfRangeException)
        {
            // The heap has a limit that leaves no such room.
        }
    }

    private static void AdviseHeap(long length)
    {
        // The heap grows upwards through one reserved range, so new arrays will lie above any that exists.
        byte[] landmark = GC.AllocateArray<byte>(1, pinned: true);
        nint start = Marshal.UnsafeAddrOfPinnedArrayElement(landmark, 0) & ~(PageLength - 1);
        _ = Advise(start, (nuint)(length * AddressesPerByte), UseHugePages);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
