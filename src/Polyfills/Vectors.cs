using System.Runtime.InteropServices;

namespace System.Numerics;

internal static class Vectors
{
    extension(Vector)
    {
        public static Vector<ushort> Create(ReadOnlySpan<ushort> values) =>
            MemoryMarshal.Read<Vector<ushort>>(MemoryMarshal.AsBytes(values));

        public static int IndexOfWhereAllBitsSet(Vector<ushort> vector)
        {
            for (int index = 0; index < Vector<ushort>.Count; index++)
            {
                if (vector[index] == ushort.MaxValue)
                {
                    return index;
                }
            }

            return -1;
        }
    }

    public static void CopyTo(this Vector<ushort> vector, Span<ushort> destination) =>
        MemoryMarshal.Write(MemoryMarshal.AsBytes(destination), ref vector);
}
