using System.Runtime.InteropServices;

namespace Congest.Protocols;

/// <summary>Disjoint sets of IDs, which are not known beforehand. Each is numbered when it is first met.</summary>
struct NamedSets(int expectedUnions)
{
    // Every node of an upcast has its own sets, and many never use them. So they are made on first use.
    Dictionary<long, int>? numbers;
    DisjointSets? sets;

    /// <summary>A number that stands for the whole set of a member.</summary>
    public long Find(long member)
    {
        var number = NumberOf(member);
        return sets!.Find(number);
    }

    /// <summary>Unites two sets, and says whether they were apart.</summary>
    public bool Unite(long one, long other)
    {
        var first = NumberOf(one);
        var second = NumberOf(other);
        return sets!.Join(first, second);
    }

    int NumberOf(long member)
    {
        numbers ??= new(expectedUnions + 1);
        sets ??= new(expectedUnions + 1);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, member, out var isKnown);
        if (!isKnown) number = sets.Add();
        return number;
    }
}
