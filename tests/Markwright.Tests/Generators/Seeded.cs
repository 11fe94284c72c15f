using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using CsCheck;

namespace Markwright.Tests.Generators;

/// <summary>
/// Runs a property on the same samples every time, and reports the smallest failures.
/// <c>MARKWRIGHT_SAMPLES=100</c> runs a hundred times as many.
/// </summary>
internal static class Seeded
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static int Factor =>
        int.Parse(Environment.GetEnvironmentVariable("MARKWRIGHT_SAMPLES") ?? "1", CultureInfo.InvariantCulture);

    /// <param name="generator">Makes the samples.</param>
    /// <param name="count">How many to try.</param>
    /// <param name="fault">Says what is wrong with a sample, or returns null.</param>
    public static void Check<T>(Gen<T> generator, int count, Func<T, string?> fault) =>
        Check(Enumerable.Range(0, count * Factor).Select(seed => Generate(generator, seed)), fault);

    public static void Check<T>(IEnumerable<T> samples, Func<T, string?> fault)
    {
        List<string> faults = [];
        int count = 0;
        foreach (T sample in samples)
        {
            count++;
            try
            {
                faults.AddRange(fault(sample) is { } found ? [found] : []);
            }
            catch (Exception exception) when (IsFault(exception))
            {
                string cause = string.Join('\n', exception.ToString().Split('\n').Take(5));
                faults.Add($"{(sample is string text ? Quote(text) : sample)}\n{cause}");
            }
        }

        Assert.NotEqual(0, count);
        string smallest = string.Join("\n\n", faults.Distinct().OrderBy(found => found.Length).Take(6));
        Assert.True(faults.Count == 0, $"{faults.Count} of {count} failed. The smallest:\n\n{smallest}");
    }

    public static Gen<T> Pick<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static string Quote(string text) => JsonSerializer.Serialize(text, Readable);

    private static T Generate<T>(Gen<T> generator, int seed) =>
        generator.Generate(new PCG((uint)seed, 0x4D61726B), null, out _);

    private static bool IsFault(Exception exception) => exception is MarkdownException or ArgumentException
        or IndexOutOfRangeException or InvalidCastException or InvalidOperationException or NullReferenceException;
}
