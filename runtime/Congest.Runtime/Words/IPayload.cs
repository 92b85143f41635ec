using Congest.CompilerServices;

namespace Congest;

/// <summary>
/// A value that a generic protocol can carry: a <see cref="NodeId"/>, a <see cref="Count"/>, a <see cref="Weight"/>,
/// or a partial <see cref="MessageAttribute">message</see>. Only the generator implements it.
/// </summary>
public interface IPayload<TSelf> where TSelf : struct, IPayload<TSelf>
{
    /// <summary>Packs a value.</summary>
    static abstract void Write(ref MessageWriter writer, TSelf value);

    /// <summary>Unpacks a value.</summary>
    static abstract TSelf Read(ref MessageReader reader);
}
