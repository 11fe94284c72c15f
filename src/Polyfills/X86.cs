// Like the types in FixedVectors.cs, these only let code compile.
namespace System.Runtime.Intrinsics.X86;

internal static class Sse2
{
    public static bool IsSupported => false;

    public static Vector128<sbyte> PackSignedSaturate(Vector128<short> low, Vector128<short> high) =>
        throw new PlatformNotSupportedException();
}

internal static class Ssse3
{
    public static bool IsSupported => false;

    public static Vector128<byte> Shuffle(Vector128<byte> vector, Vector128<byte> indices) =>
        throw new PlatformNotSupportedException();
}

internal static class Avx2
{
    public static bool IsSupported => false;

    public static Vector256<sbyte> PackSignedSaturate(Vector256<short> low, Vector256<short> high) =>
        throw new PlatformNotSupportedException();

    public static Vector256<long> Permute4x64(Vector256<long> vector, byte order) =>
        throw new PlatformNotSupportedException();
}
