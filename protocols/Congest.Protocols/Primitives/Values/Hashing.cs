namespace Congest.Protocols;

/// <summary>The mixing step of Wang Yi's wyhash, for values that several nodes must scramble alike.</summary>
static class Hashing
{
    public const ulong FirstOdd = 0xA0761D6478BD642F;
    public const ulong SecondOdd = 0xE7037ED1A0B428DB;

    /// <summary>The XOR of the two halves of a 128-bit product.</summary>
    public static ulong FoldedProduct(ulong one, ulong other)
    {
        var high = Math.BigMul(one, other, out var low);
        return high ^ low;
    }
}
