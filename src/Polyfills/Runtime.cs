using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Markwright;

internal static class Runtime
{
    private static readonly object ExchangeLock = new();

    extension(RuntimeHelpers)
    {
        public static bool TryEnsureSufficientExecutionStack()
        {
            try
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                return true;
            }
            catch (InsufficientExecutionStackException)
            {
                return false;
            }
        }

        /// <summary>It may say so of a struct that has none, which only costs the clearing of an array.</summary>
        public static bool IsReferenceOrContainsReferences<T>() => !typeof(T).IsPrimitive && !typeof(T).IsEnum;
    }

    extension(ExceptionDispatchInfo)
    {
        [DoesNotReturn]
        public static void Throw(Exception error)
        {
            ExceptionDispatchInfo.Capture(error).Throw();
            throw error;
        }
    }

    extension(Interlocked)
    {
        public static bool Exchange(ref bool place, bool value)
        {
            lock (ExchangeLock)
            {
                bool old = place;
                place = value;
                return old;
            }
        }
    }
}
