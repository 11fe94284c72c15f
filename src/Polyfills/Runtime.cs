using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Markwright;

internal static class Runtime
{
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

        public static bool IsReferenceOrContainsReferences<T>() => Layout<T>.HasReferences;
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

    private static bool HoldsReference(Type type)
    {
        const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        return !type.IsValueType
            || (!type.IsPrimitive && type.GetFields(Instance).Any(field => HoldsReference(field.FieldType)));
    }

    private static class Layout<T>
    {
        public static readonly bool HasReferences = HoldsReference(typeof(T));
    }
}
