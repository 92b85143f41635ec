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
}
