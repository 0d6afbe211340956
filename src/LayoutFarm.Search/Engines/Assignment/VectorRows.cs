using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>The rows of a table as whole vectors.</summary>
internal static class VectorRows
{
    public static int Padded<T>(int count) => (count + Vector<T>.Count - 1) / Vector<T>.Count * Vector<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<T>> Vectors<T>(this T[] table)
        where T : unmanaged => MemoryMarshal.Cast<T, Vector<T>>(table.AsSpan());

    /// <summary>Adds <c>factors[i] * row</c> to each row i of the table.</summary>
    public static void AddOuterProduct<T>(T[] table, ReadOnlySpan<T> factors, ReadOnlySpan<T> row)
        where T : unmanaged, INumber<T>
    {
        ReadOnlySpan<Vector<T>> source = MemoryMarshal.Cast<T, Vector<T>>(row);
        Span<Vector<T>> rows = table.Vectors();
        for (int i = 0; i < factors.Length; i++)
        {
            if (T.IsZero(factors[i]))
            {
                continue;
            }

            Span<Vector<T>> target = rows.Slice(i * source.Length, source.Length);
            var factor = new Vector<T>(factors[i]);
            for (int k = 0; k < source.Length; k++)
            {
                target[k] += factor * source[k];
            }
        }
    }
}
