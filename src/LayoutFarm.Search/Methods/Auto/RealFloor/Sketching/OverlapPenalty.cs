using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;

/// <summary>
/// Boxes that may overlap at a price. Two boxes cover each other by the product of how far one must move along x and along y to
/// get clear. That is their common area, except that a box wholly inside another still feels which way is out. Sums are kept
/// in eight parts at every vector width, so that all processors round alike.
/// </summary>
internal sealed class OverlapPenalty
{
    private const int Lanes = 8;

    private readonly Block[] _blocks;
    private readonly float[] _weights;
    private readonly bool _euclidean;

    // All bits are set except in the middle element, so a window on it leaves out any one box.
    private readonly float[] _allBut;

    public OverlapPenalty(FloorModel floor)
    {
        _blocks = new Block[(floor.BoxCount + Lanes - 1) / Lanes];
        _euclidean = floor.Problem.Distance == Distance.Euclidean;
        _allBut = [.. Enumerable.Range(-Padded, 2 * Padded).Select(k => BitConverter.Int32BitsToSingle(k == 0 ? 0 : -1))];
        _weights = new float[floor.Count * Padded];
        foreach (PairWeight link in floor.Partners.SelectMany(links => links))
        {
            _weights[link.A * Padded + link.B] = (float)link.Weight;
        }

        // The padding lies beyond every box.
        Array.Fill(_blocks, new Block { X = Vector256.Create(100f) });
    }

    private int Padded => _blocks.Length * Lanes;

    /// <summary>A unit of cover costs the sum of the two boxes' stiffnesses.</summary>
    public ref float Stiffness(int i) => ref Lane(ref _blocks[i / Lanes].Stiffness, i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int i, in Box box)
    {
        ref Block block = ref _blocks[i / Lanes];
        Lane(ref block.X, i) = (float)box.X;
        Lane(ref block.Y, i) = (float)box.Y;
        Lane(ref block.HalfWidth, i) = (float)box.HalfWidth;
        Lane(ref block.HalfHeight, i) = (float)box.HalfHeight;
    }

    /// <summary>
    /// What department i would pay in a place, for distance and for cover, to all boxes but itself and one other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Price(int i, in Box box, int without)
    {
        Block[] blocks = _blocks;
        Block own = Block.Of(box, Stiffness(i));
        ref float weights = ref _weights[i * Padded];
        ref float notSelf = ref _allBut[Padded - i];
        ref float notOther = ref _allBut[Padded - without];
        Vector256<float> sum = default;
        bool euclidean = _euclidean;
        nuint at = 0;
        foreach (ref readonly Block block in blocks.AsSpan())
        {
            Vector256<float> dx = Vector256.Abs(block.X - own.X), dy = Vector256.Abs(block.Y - own.Y);
            Vector256<float> distance = euclidean ? Vector256.Sqrt(dx * dx + dy * dy) : dx + dy;
            Vector256<float> cover = Cover(block.HalfWidth + own.HalfWidth - dx, block.HalfHeight + own.HalfHeight - dy);
            Vector256<float> price = Vector256.LoadUnsafe(ref weights, at) * distance + (block.Stiffness + own.Stiffness) * cover;
            sum += price & Vector256.LoadUnsafe(ref notSelf, at) & Vector256.LoadUnsafe(ref notOther, at);
            at += Lanes;
        }

        return Total(sum);
    }

    /// <summary>What two departments would pay between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceBetween(int i, in Box first, int j, in Box second)
    {
        double dx = Math.Abs(first.X - second.X), dy = Math.Abs(first.Y - second.Y);
        return _weights[i * Padded + j] * (_euclidean ? Math.Sqrt(dx * dx + dy * dy) : dx + dy)
            + (Stiffness(i) + Stiffness(j)) * double.MinNative(0, first.GapX(second)) * double.MinNative(0, first.GapY(second));
    }

    /// <summary>How much the other boxes among the first <paramref name="count"/> cover box i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Covered(int i, in Box box, int count)
    {
        Block own = Block.Of(box, 0);
        Vector256<float> sum = default;
        for (int at = 0; at < count; at += Lanes)
        {
            ref readonly Block block = ref _blocks[at / Lanes];
            sum += Cover(block.DepthX(own), block.DepthY(own))
                & Vector256.Create(_allBut, Padded - i + at)
                & Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(count - at)).AsSingle();
        }

        return Total(sum);
    }

    /// <summary>Lists the other boxes that lie within a gap of box i, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Near(int i, in Box box, float gap, int[] list)
    {
        Block own = Block.Of(box, 0);
        int count = 0;
        for (int at = 0; at < Padded; at += Lanes)
        {
            ref readonly Block block = ref _blocks[at / Lanes];
            Vector256<float> depth = Vector256.MinNative(block.DepthX(own), block.DepthY(own));
            Vector256<float> near =
                Vector256.GreaterThan(depth, Vector256.Create(-gap)) & Vector256.Create(_allBut, Padded - i + at);
            for (uint lanes = near.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                list[count++] = at + BitOperations.TrailingZeroCount(lanes);
            }
        }

        return list.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Cover(Vector256<float> depthX, Vector256<float> depthY) =>
        Vector256.MaxNative(depthX, default) * Vector256.MaxNative(depthY, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Total(Vector256<float> sums)
    {
        Vector128<float> four = sums.GetLower() + sums.GetUpper();
        return four[0] + four[2] + (four[1] + four[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float Lane(ref Vector256<float> values, int i) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref values), i & (Lanes - 1));

    /// <summary>Eight boxes.</summary>
    private struct Block
    {
        public Vector256<float> X, Y, HalfWidth, HalfHeight, Stiffness;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Block Of(in Box box, float stiffness) => new()
        {
            X = Vector256.Create((float)box.X),
            Y = Vector256.Create((float)box.Y),
            HalfWidth = Vector256.Create((float)box.HalfWidth),
            HalfHeight = Vector256.Create((float)box.HalfHeight),
            Stiffness = Vector256.Create(stiffness),
        };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<float> DepthX(in Block other) => HalfWidth + other.HalfWidth - Vector256.Abs(X - other.X);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<float> DepthY(in Block other) => HalfHeight + other.HalfHeight - Vector256.Abs(Y - other.Y);
    }
}
