using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>
/// Forecasts what a move would cost if no other department had to make room. A forecast reads one or two rows of
/// weights, which is far cheaper than trying the move.
/// </summary>
internal sealed unsafe class MoveForecast
{
    // It scales Typical, and with it every temperature: a larger one starts hotter and freezes later.
    private const double Stiffness = 0.75;

    private readonly int _width;
    private readonly float[] _rows;

    public MoveForecast(SlicingModel model, PairWeight[] shares)
    {
        _width = CentreCost.Padded(model.Leaves);
        _rows = new float[model.Leaves * _width];
        Totals = new double[model.Departments];
        var squares = new double[model.Departments];
        foreach ((int a, int b, double share) in shares)
        {
            _rows[a * _width + b] = _rows[b * _width + a] = (float)share;
            Totals[a] += Math.Abs(share);
            Totals[b] += Math.Abs(share);
            squares[a] += share * share;
            squares[b] += share * share;
        }

        Typical = (shares.Length > 0 ? Math.Sqrt(Stiffness * squares.Sum(Math.Sqrt)) : 1) / model.Departments;
        Partners = [.. shares.Where(pair => pair.Weight > 0).SelectMany(pair => new[] { (pair.A, pair.B), (pair.B, pair.A) })];
    }

    /// <summary>The pairs that attract each other, in both orders.</summary>
    public (int A, int B)[] Partners { get; }

    /// <summary>The share of all weight that each department takes part in. The shares add up to two.</summary>
    public double[] Totals { get; }

    /// <summary>
    /// How hard a typical department is held to its place. Many partners pull in all directions and partly cancel, so this
    /// lies halfway, as a ratio, between adding their weights and adding them as squares.
    /// </summary>
    public double Typical { get; }

    /// <summary>The rise in cost if two leaves traded centres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OfSwap(SlicingTree tree, int a, int b)
    {
        fixed (float* x = tree.X, y = tree.Y, rowA = &_rows[a * _width], rowB = &_rows[b * _width])
        {
            Vector512<float> sum = Vector512<float>.Zero;
            for (nint k = 0; k < _width; k += CentreCost.Lanes)
            {
                sum += (Vector512.Load(rowA + k) - Vector512.Load(rowB + k)) * Gain(x + k, y + k, x[a], y[a], x[b], y[b]);
            }

            // The two keep their distance, which the sum took away twice.
            return sum.Total() + 2 * rowA[b] * (Math.Abs(x[a] - x[b]) + Math.Abs(y[a] - y[b]));
        }
    }

    /// <summary>The rise in cost if a leaf's centre moved to a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OfMove(SlicingTree tree, int leaf, float toX, float toY)
    {
        fixed (float* x = tree.X, y = tree.Y, row = &_rows[leaf * _width])
        {
            Vector512<float> sum = Vector512<float>.Zero;
            for (nint k = 0; k < _width; k += CentreCost.Lanes)
            {
                sum += Vector512.Load(row + k) * Gain(x + k, y + k, x[leaf], y[leaf], toX, toY);
            }

            return sum.Total();
        }
    }

    // How much further sixteen centres are from one point than from another.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Gain(float* xs, float* ys, float fromX, float fromY, float toX, float toY)
    {
        Vector512<float> x = Vector512.Load(xs), y = Vector512.Load(ys);
        return Rectilinear.Length(x - Vector512.Create(toX), y - Vector512.Create(toY))
            - Rectilinear.Length(x - Vector512.Create(fromX), y - Vector512.Create(fromY));
    }
}
