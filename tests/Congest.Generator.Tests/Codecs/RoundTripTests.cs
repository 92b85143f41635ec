using Congest.Graphs;
using CsCheck;

namespace Congest.Generator.Tests;

/// <summary>Generated codecs, run by the real engine at every size of word.</summary>
public class RoundTripTests
{
    const string Seed = "0N0XIzNsQ0O2";

    // No ID or weight can need the 64th bit.
    public static TheoryData<int> WordSizes => [.. Enumerable.Range(8, 56)];

    [Theory]
    [MemberData(nameof(WordSizes))]
    public void Every_value_arrives_as_it_was_sent(int wordBits)
    {
        var word = Range(0, Largest(wordBits));
        var words = Gen.Select(word, word, word, word, Gen.Int[0, 7], (id, count, weight, last, flags) =>
            new Words(id, flags % 2 == 0 ? null : (Count?)count, flags < 4 ? null : (weight, flags > 5), last));
        Arrives(wordBits, words);
        Arrives(wordBits, Gen.Select(words, word, word, Gen.Int[0, 3], (item, first, second, flags) =>
            new Boxed<Words>(flags == 0 ? null : item, new Built(second, first) { Middle = flags > 1 })));
        Arrives(wordBits, Gen
            .Select(Gen.Enum<Dense>(), Gen.Enum<Gaps>().Nullable(), Gen.Enum<Marks>(), Gen.Enum<Marks>(),
            (dense, gaps, one, other) => new Enums(dense, gaps, one | other)));
        Arrives(wordBits, Gen.Select(
            Range(0, 31), Range(-256, 255), (small, signed) => new Integers((byte)small, (int)signed)));
        Arrives(wordBits, Range(long.MinValue, long.MaxValue).Select(value => new Widest(value)));
    }

    [Fact]
    public void The_bits_counted_are_those_that_the_compiler_summed()
    {
        const int Markers = 2 * (1 + 3), Tag = 1;
        Assert.Equal(Markers + Tag + 4 * 20 + 3, Carry(20, new Words(1, 2, (3, true), 4)).Bits);
        Assert.Equal(Markers + Tag + 2 * 20 + 2, Carry(20, new Words(1, null, null, 4)).Bits);
        Assert.Equal(Markers + Tag + 2 + (1 + 2) + 4, Carry(20, new Enums(Dense.More, Gaps.Far, Marks.Sign)).Bits);
    }

    [Fact]
    public void A_value_that_has_no_encoding_stops_the_run_and_names_its_field()
    {
        Refused("Words.Pair.Weight is 256", new Words(0, 0, (256, true), 0));
        Refused("Words.Count is -1", new Words(0, -1, null, 0));
        Refused("Integers.Small is 32", new Integers(32, 0));
        Refused("Integers.Signed is -257", new Integers(0, -257));
        Refused("Enums.Dense is not a member", new Enums((Dense)2, null, 0));
        Refused("Enums.Dense is not a member", new Enums((Dense)(-2), null, 0));
        Refused("Enums.Gaps is not a member", new Enums(0, (Gaps)0, 0));
        Refused("Enums.Marks has a flag", new Enums(0, null, (Marks)4));
    }

    static long Largest(int wordBits) => long.MaxValue >> (63 - wordBits);

    static Gen<long> Range(long least, long most) => Gen.OneOf(Gen.Const(least), Gen.Const(most), Gen.Long.Select(
        bits => (long)(least + (ulong)bits % ((Int128)most - least + 1))));

    static void Arrives<[MaxWidth(8, 12)] T>(int wordBits, Gen<T> values) where T : struct, IPayload<T> =>
        values.Array[40].Sample(
            batch => Assert.All(batch, value =>
                Assert.Equal([5, value, 6], Carry(wordBits, value).Received)), seed: Seed, iter: 1, threads: 1);

    static void Refused<[MaxWidth(8, 12)] T>(string reason, T value) where T : struct, IPayload<T> =>
        Assert.Contains(reason, Assert.Throws<ModelViolationException>(() => Carry(8, value)).Message);

    static (List<object> Received, long Bits) Carry<[MaxWidth(8, 12)] T>(int wordBits, T value)
        where T : struct, IPayload<T>
    {
        var network = new Network(GraphFamilies.Path(2).WithIds([0, Largest(wordBits)]));
        Assert.Equal(wordBits, network.WordBits);
        return (Observer.Read(Carrier<T>.Run(network, value).Received)[1], Observer.Counts(network).Bits);
    }
}
