using Congest.CompilerServices;

namespace Congest;

/// <summary>
/// A value that can pack itself: a <see cref="NodeId"/>, a <see cref="Count"/>, a <see cref="Weight"/>,
/// or a partial <see cref="MessageAttribute">message</see>. Only the generator implements it.
/// </summary>
public interface IPayload<TSelf> : ICodecSource where TSelf : struct, IPayload<TSelf>
{
    /// <summary>Packs a value.</summary>
    static abstract void Write(ref MessageWriter writer, TSelf value);

    /// <summary>Unpacks a value.</summary>
    static abstract TSelf Read(ref MessageReader reader);

    object ICodecSource.CreateGeneratedCodec() => new PayloadCodec<TSelf>();
}
