using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LayoutFarm.Search.Model.Kernels;

/// <summary>Weighted distances from an edge list, sixteen edges at a time.</summary>
internal sealed unsafe class SparseCost<TMetric> : CentreCost
    where TMetric : struct, IMetric
{
    private const int MostInRegisters = 6 * Lanes;

    private readonly int _padded;
    private readonly Edges[] _edges;

    public SparseCost(int count, PairWeight[] shares, double unit)
    {
        _padded = Padded(count);
        Unit = unit;
        _edges = [.. shares.Chunk(Lanes).Select(chunk => new Edges(
            Lane(chunk, pair => pair.A), Lane(chunk, pair => pair.B), Lane(chunk, pair => (float)pair.Weight)))];

        static Vector512<T> Lane<T>(PairWeight[] chunk, Func<PairWeight, T> value) =>
            Vector512.Create<T>([.. chunk.Select(value), .. new T[Lanes - chunk.Length]]);
    }

    public override double Unit { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Of(ReadOnlySpan<float> x, ReadOnlySpan<float> y)
    {
        fixed (float* xs = x[.._padded], ys = y[.._padded])
        {
            return Avx512F.IsSupported && _padded <= MostInRegisters ? ByPermutes(xs, ys) : ByLoads(xs, ys);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float ByPermutes(float* xs, float* ys)
    {
        Vector512<float> sum = Vector512<float>.Zero;
        int last = _padded - Lanes;
        foreach (ref readonly Edges edges in _edges.AsSpan())
        {
            Vector512<float> dx = Permute(xs, last, edges.A) - Permute(xs, last, edges.B);
            sum += edges.Weight * TMetric.Length(dx, Permute(ys, last, edges.A) - Permute(ys, last, edges.B));
        }

        return sum.Total();
    }

    // One instruction looks up sixteen indices among 32 values.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Permute(float* values, int last, Vector512<int> indices)
    {
        Vector512<float> found = From(values, 0, last, indices);
        if (last >= 32)
        {
            found = Vector512.ConditionalSelect(Below(indices, 32), found, From(values, 32, last, indices));
        }

        return last >= 64 ? Vector512.ConditionalSelect(Below(indices, 64), found, From(values, 64, last, indices)) : found;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<float> From(float* values, int first, int last, Vector512<int> indices) => Avx512F.PermuteVar16x32x2(
            Vector512.Load(values + first), indices, Vector512.Load(values + Math.Min(first + Lanes, last)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<float> Below(Vector512<int> indices, int end) =>
            Vector512.LessThan(indices, Vector512.Create(end)).AsSingle();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float ByLoads(float* xs, float* ys)
    {
        Vector512<float> sum = Vector512<float>.Zero;
        fixed (Edges* all = _edges)
        {
            for (Edges* edges = all; edges < all + _edges.Length; edges++)
            {
                int* a = (int*)&edges->A, b = (int*)&edges->B;
                sum += edges->Weight * TMetric.Length(Load(xs, a) - Load(xs, b), Load(ys, a) - Load(ys, b));
            }
        }

        return sum.Total();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Load(float* values, int* at) => Vector512.Create(
        Vector256.Create(Four(values, at), Four(values, at + 4)), Vector256.Create(Four(values, at + 8), Four(values, at + 12)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Four(float* values, int* at) =>
        Vector128.Create(values[at[0]], values[at[1]], values[at[2]], values[at[3]]);

    private readonly struct Edges(Vector512<int> a, Vector512<int> b, Vector512<float> weight)
    {
        public readonly Vector512<int> A = a;
        public readonly Vector512<int> B = b;
        public readonly Vector512<float> Weight = weight;
    }
}
