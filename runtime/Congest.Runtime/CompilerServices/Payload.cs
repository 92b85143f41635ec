using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Congest.CompilerServices;

/// <summary>For generated code: reaches a payload's codec, which C# allows only through a type parameter.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Payload
{
    /// <summary>Packs a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(ref MessageWriter writer, T value) where T : struct, IPayload<T> =>
        T.Write(ref writer, value);

    /// <summary>Unpacks a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(ref MessageReader reader) where T : struct, IPayload<T> => T.Read(ref reader);

    /// <summary>Packs a value that may also be a bool or a tuple, which can implement no interface of ours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WritePlain<T>(ref MessageWriter writer, T value) where T : struct =>
        Codec<T>.Instance.Write(ref writer, value);

    /// <summary>Unpacks such a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadPlain<T>(ref MessageReader reader) where T : struct => Codec<T>.Instance.Read(ref reader);
}

/// <summary>For the runtime: finds a payload's codec without reflection, where no constraint names it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICodecSource
{
    /// <summary>Makes the codec.</summary>
    object CreateGeneratedCodec();
}
