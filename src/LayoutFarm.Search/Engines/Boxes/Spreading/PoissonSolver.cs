using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// Finds the potential of a charge on a grid whose edges let no field through. Cosine waves solve that one by one. Their sums are
/// plain products of matrices, which round alike at every vector width.
/// </summary>
internal sealed class PoissonSolver
{
    private readonly int _columns;
    private readonly int _rows;
    private readonly float[] _wavesX, _wavesXBack, _wavesY, _wavesYBack;
    private readonly float[] _response;
    private readonly float[] _scratch;

    public PoissonSolver(int columns, int rows, double binWidth, double binHeight)
    {
        _columns = columns;
        _rows = rows;
        _wavesXBack = Waves(columns);
        _wavesX = Transposed(_wavesXBack, columns);
        _wavesY = Waves(rows);
        _wavesYBack = Transposed(_wavesY, rows);
        _scratch = new float[rows * columns];
        _response = new float[rows * columns];

        // The mean charge, which is the first wave, has no field.
        for (int wave = 1; wave < _response.Length; wave++)
        {
            double curvature = Curvature(wave % columns, columns, binWidth) + Curvature(wave / columns, rows, binHeight);
            _response[wave] = (float)(1 / curvature);
        }
    }

    /// <summary>The multiplications in one solution.</summary>
    public long Products => 2L * _rows * _columns * (_rows + _columns);

    /// <summary>Turns a density, row after row, into the potential whose second differences add up to its opposite.</summary>
    public void Solve(float[] grid)
    {
        Multiply(_wavesY, grid, _scratch, _rows);
        Multiply(_scratch, _wavesX, grid, _columns);
        for (int wave = 0; wave < grid.Length; wave++)
        {
            grid[wave] *= _response[wave];
        }

        Multiply(_wavesYBack, grid, _scratch, _rows);
        Multiply(_scratch, _wavesXBack, grid, _columns);
    }

    private static double Curvature(int wave, int count, double bin) =>
        (2 - 2 * PortableMath.CosPi((double)wave / count)) / (bin * bin);

    // One wave in each row, each of length one.
    private static float[] Waves(int count) => [.. Enumerable.Range(0, count * count).Select(k =>
        (float)(Math.Sqrt((k < count ? 1.0 : 2.0) / count) * PortableMath.CosPi(k / count * (k % count + 0.5) / count)))];

    private static float[] Transposed(float[] square, int count) =>
        [.. Enumerable.Range(0, square.Length).Select(k => square[k % count * count + k / count])];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(float[] left, float[] right, float[] product, int inner)
    {
        int columns = _columns;
        for (int row = 0; row < _rows; row++)
        {
            ReadOnlySpan<float> factors = left.AsSpan(row * inner, inner);
            int column = 0;
            for (; column + Vector<float>.Count <= columns; column += Vector<float>.Count)
            {
                Vector<float> sum = default;
                for (int k = 0; k < factors.Length; k++)
                {
                    sum += factors[k] * new Vector<float>(right, k * columns + column);
                }

                sum.CopyTo(product, row * columns + column);
            }

            for (; column < columns; column++)
            {
                float sum = 0;
                for (int k = 0; k < factors.Length; k++)
                {
                    sum += factors[k] * right[k * columns + column];
                }

                product[row * columns + column] = sum;
            }
        }
    }
}
