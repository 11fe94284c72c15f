// See FixedVectors.cs.
namespace System.Runtime.Intrinsics.X86;

internal static class Ssse3
{
    public static bool IsSupported => false;

    public static Vector128<byte> Shuffle(Vector128<byte> vector, Vector128<byte> indices) =>
        throw new PlatformNotSupportedException();
}
