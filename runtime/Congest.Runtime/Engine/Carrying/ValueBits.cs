using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Packs a cluster's result for its way down the tree. That is a stream, so no width need be known beforehand: an
/// integer of d digits takes about 2d bits, and a struct is its fields.
/// </summary>
static class ValueBits
{
    public static bool CanPack(Type type) =>
        Type.GetTypeCode(type) is >= TypeCode.Boolean and <= TypeCode.Double
        || (type is { IsValueType: true, IsPrimitive: false }
            && type != typeof(Port)
            && Sharing.FieldsOf(type).All(field => CanPack(field.FieldType)));

    public static BitQueue Pack<T>(T value)
    {
        var bits = new BitQueue();
        Write(bits, typeof(T), value);
        return bits;
    }

    public static T Unpack<T>(BitQueue bits) => (T)Read(bits, typeof(T))!;

    static void Write(BitQueue bits, Type type, object? value)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            bits.WriteFlag(value is not null);
            if (value is not null) Write(bits, inner, value);
            return;
        }

        switch (Type.GetTypeCode(type))
        {
            case TypeCode.Boolean:
                bits.WriteFlag(Convert.ToBoolean(value, CultureInfo.InvariantCulture));
                break;
            case TypeCode.Single or TypeCode.Double:
                bits.Write(BitConverter.DoubleToUInt64Bits(Convert.ToDouble(value, CultureInfo.InvariantCulture)), 64);
                break;
            case TypeCode.SByte or TypeCode.Int16 or TypeCode.Int32 or TypeCode.Int64:
                var number = Convert.ToInt64(value, CultureInfo.InvariantCulture);
                bits.WriteFlag(number < 0);
                bits.WriteNumber((ulong)(number < 0 ? ~number : number));
                break;
            case >= TypeCode.Char and <= TypeCode.UInt64:
                bits.WriteNumber(Convert.ToUInt64(value, CultureInfo.InvariantCulture));
                break;
            default:
                foreach (var field in Sharing.FieldsOf(type)) Write(bits, field.FieldType, field.GetValue(value));
                break;
        }
    }

    static object? Read(BitQueue bits, Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner) return bits.ReadFlag() ? Read(bits, inner) : null;
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => bits.ReadFlag(),
            TypeCode.Single or TypeCode.Double => As(type, BitConverter.UInt64BitsToDouble(bits.Read(64))),
            TypeCode.SByte or TypeCode.Int16 or TypeCode.Int32 or TypeCode.Int64 =>
                As(type, bits.ReadFlag() ? ~(long)bits.ReadNumber() : (long)bits.ReadNumber()),
            >= TypeCode.Char and <= TypeCode.UInt64 => As(type, bits.ReadNumber()),
            _ => ReadStruct(bits, type),
        };
    }

    static object As(Type type, object number) =>
        type.IsEnum ? Enum.ToObject(type, number) : Convert.ChangeType(number, type, CultureInfo.InvariantCulture);

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "A struct needs no constructor.")]
    static object ReadStruct(BitQueue bits, Type type)
    {
        var value = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in Sharing.FieldsOf(type)) field.SetValue(value, Read(bits, field.FieldType));
        return value;
    }
}
