using System.Collections;
using CsCheck;

namespace Markwright.Tests.Generators;

/// <summary>Weighted generators, of which only those that apply are made.</summary>
internal sealed class Choices<T> : IEnumerable<(int, IGen<T>)>
{
    private readonly List<(int, IGen<T>)> _choices = [];

    public void Add(int weight, Gen<T> generator) => _choices.Add((weight, generator));

    public void Add(int weight, bool applies, Func<Gen<T>> make)
    {
        if (applies)
        {
            Add(weight, make());
        }
    }

    public Gen<T> ToGen() => Gen.Frequency([.. _choices]);

    public IEnumerator<(int, IGen<T>)> GetEnumerator() => _choices.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
