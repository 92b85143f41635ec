namespace Congest.Protocols;

/// <summary>A difference of weights, which may be negative.</summary>
[Message]
readonly partial record struct SignedWeight(Weight Size, bool IsNegative)
{
    public long Value => IsNegative ? -Size : Size;

    public static SignedWeight Of(long value) => new(Math.Abs(value), value < 0);

    public static SignedWeight Sum(SignedWeight one, SignedWeight other) => Of(one.Value + other.Value);
}
