using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Sizing.Simplex;

/// <summary>
/// One piece of a linear programme. With t the amount by which a sum of up to four variables exceeds a bound, it costs
/// the greater of <see cref="Low"/> · t and <see cref="High"/> · t. So prices from 0 to infinity make a constraint, from 0
/// to a penalty make one that may be broken, and from −w to w make a distance of weight w.
/// </summary>
internal struct Row
{
    public const int Length = 4;

    public Four<int> Variables;
    public Four<double> Factors;
    public double Low;
    public double High;

    /// <summary>What the row is about. Only its maker reads this.</summary>
    public int Tag;

    /// <summary>A constraint that a sum of variables stays at or below its bound.</summary>
    public static Row Of(params ReadOnlySpan<(int Variable, double Factor)> terms)
    {
        var row = new Row { High = double.PositiveInfinity };
        for (int k = 0; k < terms.Length; k++)
        {
            (row.Variables[k], row.Factors[k]) = terms[k];
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Sum(ReadOnlySpan<double> values) =>
        Factors[0] * values[Variables[0]] + Factors[1] * values[Variables[1]]
        + (Factors[2] * values[Variables[2]] + Factors[3] * values[Variables[3]]);

    [InlineArray(Length)]
    public struct Four<T>
    {
        private T _first;
    }
}
