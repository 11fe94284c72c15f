using System.Numerics;

namespace Markwright;

internal static class Bits
{
    extension(BitOperations)
    {
        public static int PopCount(ulong bits)
        {
            int count = 0;
            for (; bits != 0; bits &= bits - 1)
            {
                count++;
            }

            return count;
        }

        /// <summary>Halves the part that holds the lowest bit until it is one bit wide.</summary>
        public static int TrailingZeroCount(ulong bits)
        {
            if (bits == 0)
            {
                return 64;
            }

            int count = 0;
            for (int width = 32; width > 0; width /= 2)
            {
                bool isInUpperHalf = (bits & ((1UL << width) - 1)) == 0;
                int skipped = isInUpperHalf ? width : 0;
                count += skipped;
                bits >>= skipped;
            }

            return count;
        }

        public static int TrailingZeroCount(uint bits) => bits == 0 ? 32 : BitOperations.TrailingZeroCount((ulong)bits);

        public static uint RoundUpToPowerOf2(uint value)
        {
            uint power = Math.Min(value, 1);
            while (power < value && power != 0)
            {
                power <<= 1;
            }

            return power;
        }
    }

    extension(int)
    {
        public static int TrailingZeroCount(int bits) => BitOperations.TrailingZeroCount((uint)bits);
    }
}
