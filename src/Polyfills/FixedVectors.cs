// .NET Standard has no vectors of a fixed width. These types let the code for them compile. Like the runtime's classes
// for a processor that is not there, they say that they are not accelerated, and may then not be called.
namespace System.Runtime.Intrinsics;

#pragma warning disable CA1822 // They are called on instances.

internal static class Vector128
{
    public static bool IsHardwareAccelerated => false;

    public static Vector128<T> Create<T>(T value) => throw new PlatformNotSupportedException();

    public static Vector128<T> Create<T>(ReadOnlySpan<T> values) => throw new PlatformNotSupportedException();

    public static Vector128<T> Equals<T>(Vector128<T> left, Vector128<T> right) =>
        throw new PlatformNotSupportedException();

    public static Vector128<byte> Create(byte first, params byte[] rest) => throw new PlatformNotSupportedException();

    public static Vector128<T> IsZero<T>(Vector128<T> vector) => throw new PlatformNotSupportedException();

    public static Vector128<byte> NarrowWithSaturation(Vector128<ushort> low, Vector128<ushort> high) =>
        throw new PlatformNotSupportedException();

    public static Vector128<T> ConditionalSelect<T>(Vector128<T> mask, Vector128<T> left, Vector128<T> right) =>
        throw new PlatformNotSupportedException();

    public static Vector128<byte> ShuffleNative(Vector128<byte> vector, Vector128<byte> indices) =>
        throw new PlatformNotSupportedException();

    public static (Vector128<uint> Low, Vector128<uint> High) Widen(Vector128<ushort> vector) =>
        throw new PlatformNotSupportedException();
}

internal readonly record struct Vector128<T>
{
    public static int Count => throw new PlatformNotSupportedException();

    public static Vector128<T> Zero => throw new PlatformNotSupportedException();

    public static Vector128<T> operator &(Vector128<T> left, Vector128<T> right) =>
        throw new PlatformNotSupportedException();

    public static Vector128<T> operator |(Vector128<T> left, Vector128<T> right) =>
        throw new PlatformNotSupportedException();

    public static Vector128<T> operator ~(Vector128<T> vector) => throw new PlatformNotSupportedException();

    public static Vector128<T> operator <<(Vector128<T> vector, int count) => throw new PlatformNotSupportedException();

    public static Vector128<T> operator >>>(Vector128<T> vector, int count) =>
        throw new PlatformNotSupportedException();

    public Vector128<byte> AsByte() => throw new PlatformNotSupportedException();

    public Vector128<short> AsInt16() => throw new PlatformNotSupportedException();

    public Vector128<ushort> AsUInt16() => throw new PlatformNotSupportedException();

    public uint ExtractMostSignificantBits() => throw new PlatformNotSupportedException();

    public void CopyTo(Span<T> destination) => throw new PlatformNotSupportedException();
}

internal static class Vector256
{
    public static Vector256<T> Create<T>(T value) => throw new PlatformNotSupportedException();

    public static Vector256<T> Create<T>(ReadOnlySpan<T> values) => throw new PlatformNotSupportedException();

    public static Vector256<T> Equals<T>(Vector256<T> left, Vector256<T> right) =>
        throw new PlatformNotSupportedException();
}

internal readonly record struct Vector256<T>
{
    public static Vector256<T> operator |(Vector256<T> left, Vector256<T> right) =>
        throw new PlatformNotSupportedException();

    public Vector256<byte> AsByte() => throw new PlatformNotSupportedException();

    public Vector256<long> AsInt64() => throw new PlatformNotSupportedException();

    public uint ExtractMostSignificantBits() => throw new PlatformNotSupportedException();
}
