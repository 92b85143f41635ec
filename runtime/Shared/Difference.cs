using System.Collections;
using static System.FormattableString;

namespace Congest;

/// <summary>The first place at which two values differ, if their collections are compared item by item.</summary>
/// <param name="Path">The way there from the whole value, such as <c>.Rows[2]</c>. It may be empty.</param>
/// <param name="One">What the first value has there.</param>
/// <param name="Other">What the second has.</param>
sealed record Difference(string Path, string One, string Other)
{
    const string Missing = "missing";

    // A value that contains itself would never end.
    const int Deepest = 200;

    /// <summary>Null if they are the same.</summary>
    public static Difference? Between<T>(T one, T other) =>
        EqualityComparer<T>.Default.Equals(one, other) ? null : Find(one, other, depth: 0);

    static Difference? Find(object? one, object? other, int depth)
    {
        if (Equals(one, other)) return null;
        if (one is null || other is null || depth > Deepest) return OfWhole(one, other);
        var form = Structure.FormOf(one);
        if (form != Structure.FormOf(other)) return OfWhole(one, other);
        return form switch
        {
            Form.Sequence => InSequences(one, other, depth + 1),
            Form.Set => InSets(one, other, depth + 1),
            Form.Dictionary => InDictionaries((IDictionary)one, (IDictionary)other, depth + 1),
            Form.Fields when one.GetType() == other.GetType() => InFields(one, other, depth + 1),
            _ => OfWhole(one, other),
        };
    }

    static Difference OfWhole(object? one, object? other) => new("", Structure.Show(one), Structure.Show(other));

    static Difference? InSequences(object one, object other, int depth)
    {
        var ones = Structure.ItemsOf(one);
        var others = Structure.ItemsOf(other);
        if (ones is null || others is null) return OfWhole(one, other);
        if (ShapeOf(one) != ShapeOf(other)) return new("", ShapeOf(one), ShapeOf(other));
        for (var index = 0; index < Math.Max(ones.Count, others.Count); index++)
        {
            var found = index >= ones.Count ? new("", Missing, Structure.Show(others[index]))
                : index >= others.Count ? new("", Structure.Show(ones[index]), Missing)
                : Find(ones[index], others[index], depth);
            if (found is not null) return found.Under(Invariant($"[{index}]"));
        }

        return null;
    }

    static string ShapeOf(object sequence) => sequence is Array { Rank: > 1 } array
        ? string.Join(" by ", Enumerable.Range(0, array.Rank).Select(array.GetLength))
        : "a list";

    static Difference? InSets(object one, object other, int depth)
    {
        var ones = Structure.ItemsOf(one)!;
        var others = Structure.ItemsOf(other)!;

        // Most items are matched by their hashes. Only collections among them need a search.
        var unmatched = others.Except(ones).ToList();
        foreach (var item in ones.Except(others))
        {
            var match = unmatched.FindIndex(candidate => Find(item, candidate, depth) is null);
            if (match < 0) return new($"[{Structure.Show(item)}]", "present", Missing);
            unmatched.RemoveAt(match);
        }

        return unmatched is [var extra, ..] ? new($"[{Structure.Show(extra)}]", Missing, "present") : null;
    }

    static Difference? InDictionaries(IDictionary one, IDictionary other, int depth)
    {
        foreach (var key in one.Keys.Cast<object>().Union(other.Keys.Cast<object>()))
        {
            var found = !one.Contains(key) ? new("", Missing, Structure.Show(other[key]))
                : !other.Contains(key) ? new("", Structure.Show(one[key]), Missing)
                : Find(one[key], other[key], depth);
            if (found is not null) return found.Under($"[{Structure.Show(key)}]");
        }

        return null;
    }

    static Difference? InFields(object one, object other, int depth)
    {
        foreach (var field in Structure.FieldsOf(one.GetType()))
        {
            if (Find(field.GetValue(one), field.GetValue(other), depth) is not { } found) continue;

            // A value with no collection on the way is short, and is clearest as a whole.
            return found.Path == "" ? OfWhole(one, other) : found.Under($".{Structure.NameOf(field)}");
        }

        return null;
    }

    Difference Under(string step) => this with { Path = step + Path };
}
