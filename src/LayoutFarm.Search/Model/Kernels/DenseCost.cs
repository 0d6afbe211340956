using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LayoutFarm.Search.Model.Kernels;

/// <summary>Weighted distances from a triangular matrix: each block of sixteen departments against all earlier ones.</summary>
internal sealed class DenseCost<TMetric> : CentreCost
    where TMetric : struct, IMetric
{
    private readonly int _count;
    private readonly Vector512<float>[][] _blocks;

    public DenseCost(int count, PairWeight[] shares, double unit)
    {
        _count = count;
        Unit = unit;

        // Departments are taken two at a time, so each block has an even number of rows.
        _blocks = [.. Enumerable.Range(1, Padded(count) / Lanes)
            .Select(blocks => new Vector512<float>[Math.Min(blocks * Lanes, count) / 2 * 2])];
        foreach ((int a, int b, double share) in shares)
        {
            MemoryMarshal.Cast<Vector512<float>, float>(_blocks[b / Lanes].AsSpan())[a * Lanes + b % Lanes] = (float)share;
        }
    }

    public override double Unit { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override unsafe float Of(ReadOnlySpan<float> x, ReadOnlySpan<float> y)
    {
        Vector512<float> even = Vector512<float>.Zero;
        Vector512<float> odd = even;
        fixed (float* xs = x[..Padded(_count)], ys = y[..Padded(_count)])
        {
            for (int block = 0; block < _blocks.Length; block++)
            {
                Vector512<float> blockX = Vector512.Load(xs + block * Lanes), blockY = Vector512.Load(ys + block * Lanes);
                ref Vector512<float> row = ref MemoryMarshal.GetArrayDataReference(_blocks[block]);
                for (nint a = 0, rows = _blocks[block].Length; a < rows; a += 2, row = ref Unsafe.Add(ref row, 2))
                {
                    even += row * TMetric.Length(blockX - Vector512.Create(xs[a]), blockY - Vector512.Create(ys[a]));
                    odd += Unsafe.Add(ref row, 1)
                        * TMetric.Length(blockX - Vector512.Create(xs[a + 1]), blockY - Vector512.Create(ys[a + 1]));
                }
            }
        }

        return (even + odd).Total();
    }
}
