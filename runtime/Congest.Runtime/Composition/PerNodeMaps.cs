namespace Congest;

/// <summary>
/// Mappings of up to five values. Each node's own stand in a tuple before the dot, and common knowledge, which must be
/// immutable, stands before the function: <c>(ids, depths).Map(limit, static (id, depth, limit) => ...)</c>.
/// </summary>
public static class PerNodeMaps
{
    /// <summary>Each node computes from two of its own values.</summary>
    public static PerNode<TResult> Map<T1, T2, TResult>(
        this (PerNode<T1>, PerNode<T2>) values, [NodeCode] Func<T1, T2, TResult> map)
    {
        var (a, b) = values;
        var first = a.Column;
        var second = b.Column;
        return (a.Origin + b.Origin)
            .Derive(map, node => map(first[node], second[node]));
    }

    /// <summary>Each node computes from three of its own values.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>) values, [NodeCode] Func<T1, T2, T3, TResult> map)
    {
        var (a, b, c) = values;
        var first = a.Column;
        var second = b.Column;
        var third = c.Column;
        return (a.Origin + b.Origin + c.Origin)
            .Derive(map, node => map(first[node], second[node], third[node]));
    }

    /// <summary>Each node computes from four of its own values.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, T4, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>, PerNode<T4>) values, [NodeCode] Func<T1, T2, T3, T4, TResult> map)
    {
        var (a, b, c, d) = values;
        var first = a.Column;
        var second = b.Column;
        var third = c.Column;
        var fourth = d.Column;
        return (a.Origin + b.Origin + c.Origin + d.Origin)
            .Derive(map, node => map(first[node], second[node], third[node], fourth[node]));
    }

    /// <summary>Each node computes from five of its own values.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, T4, T5, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>, PerNode<T4>, PerNode<T5>) values,
        [NodeCode] Func<T1, T2, T3, T4, T5, TResult> map)
    {
        var (a, b, c, d, e) = values;
        var first = a.Column;
        var second = b.Column;
        var third = c.Column;
        var fourth = d.Column;
        var fifth = e.Column;
        return (a.Origin + b.Origin + c.Origin + d.Origin + e.Origin)
            .Derive(map, node => map(first[node], second[node], third[node], fourth[node], fifth[node]));
    }

    /// <summary>Each node computes from one of its own values and two that all know.</summary>
    public static PerNode<TResult> Map<T1, TA, TB, TResult>(
        this PerNode<T1> values, TA common, TB common2, [NodeCode] Func<T1, TA, TB, TResult> map) =>
        (values, Known(common), Known(common2)).Map(map);

    /// <summary>Each node computes from one of its own values and three that all know.</summary>
    public static PerNode<TResult> Map<T1, TA, TB, TC, TResult>(
        this PerNode<T1> values, TA common, TB common2, TC common3, [NodeCode] Func<T1, TA, TB, TC, TResult> map) =>
        (values, Known(common), Known(common2), Known(common3)).Map(map);

    /// <summary>Each node computes from two of its own values and one that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, TA, TResult>(
        this (PerNode<T1>, PerNode<T2>) values, TA common, [NodeCode] Func<T1, T2, TA, TResult> map) =>
        (values.Item1, values.Item2, Known(common)).Map(map);

    /// <summary>Each node computes from two of its own values and two that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, TA, TB, TResult>(
        this (PerNode<T1>, PerNode<T2>) values, TA common, TB common2, [NodeCode] Func<T1, T2, TA, TB, TResult> map) =>
        (values.Item1, values.Item2, Known(common), Known(common2)).Map(map);

    /// <summary>Each node computes from two of its own values and three that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, TA, TB, TC, TResult>(
        this (PerNode<T1>, PerNode<T2>) values,
        TA common,
        TB common2,
        TC common3,
        [NodeCode] Func<T1, T2, TA, TB, TC, TResult> map) =>
        (values.Item1, values.Item2, Known(common), Known(common2), Known(common3)).Map(map);

    /// <summary>Each node computes from three of its own values and one that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, TA, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>) values, TA common, [NodeCode] Func<T1, T2, T3, TA, TResult> map) =>
        (values.Item1, values.Item2, values.Item3, Known(common)).Map(map);

    /// <summary>Each node computes from three of its own values and two that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, TA, TB, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>) values,
        TA common,
        TB common2,
        [NodeCode] Func<T1, T2, T3, TA, TB, TResult> map) =>
        (values.Item1, values.Item2, values.Item3, Known(common), Known(common2)).Map(map);

    /// <summary>Each node computes from four of its own values and one that all know.</summary>
    public static PerNode<TResult> Map<T1, T2, T3, T4, TA, TResult>(
        this (PerNode<T1>, PerNode<T2>, PerNode<T3>, PerNode<T4>) values,
        TA common,
        [NodeCode] Func<T1, T2, T3, T4, TA, TResult> map) =>
        (values.Item1, values.Item2, values.Item3, values.Item4, Known(common)).Map(map);

    static PerNode<T> Known<T>(T common) => PerNode<T>.Everywhere(common);
}
