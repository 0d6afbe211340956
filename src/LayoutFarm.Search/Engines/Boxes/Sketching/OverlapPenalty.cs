using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>
/// Boxes that may overlap at a price. Two boxes cover each other by the product of how far one must move along x and along y to
/// get clear. That is their common area, except that a box wholly inside another still feels which way is out. A margin counts
/// as part of them, and a tie that is too long as a strip of cover. Sums are kept in eight parts at every vector width, so that
/// all processors round alike.
/// </summary>
internal sealed class OverlapPenalty
{
    public const int Lanes = 8;

    private readonly FloorModel _floor;
    private readonly Block[] _blocks;
    private readonly FarFlows _far;
    private readonly PatchRules _rules;
    private readonly bool _hasMargins;
    private readonly bool _euclidean;

    // All bits are set except in the middle element, so a window on it leaves out any one box.
    private readonly float[] _allBut;
    private readonly int _middle;

    // For each box of the floor, its place in the patch; -1 between loads.
    private readonly int[] _places;

    private float[] _weights = [];
    private int _padded;
    private bool _hasFar;

    public OverlapPenalty(FloorModel floor)
    {
        _floor = floor;
        _blocks = new Block[(floor.BoxCount + Lanes - 1) / Lanes];
        _euclidean = floor.Problem.Distance == Distance.Euclidean;
        _far = new FarFlows(_euclidean);
        _rules = new PatchRules(floor);
        _hasMargins = floor.Rules.HasMargins;
        _middle = _blocks.Length * Lanes;
        _allBut = [.. Enumerable.Range(-_middle, 2 * _middle).Select(k => BitConverter.Int32BitsToSingle(k == 0 ? 0 : -1))];
        _places = [.. Enumerable.Repeat(-1, floor.BoxCount)];
    }

    /// <summary>The boxes and partners that one price goes through, on average over the departments that move.</summary>
    public int Terms { get; private set; }

    public static int Padded(int count) => (count + Lanes - 1) / Lanes * Lanes;

    /// <summary>Takes the flows of a patch. From now on boxes go by their places in it, and each is yet to be put.</summary>
    public void Load(Patch patch, Sketch sketch)
    {
        _padded = Padded(patch.Boxes.Length);
        _weights = _weights.Length < patch.Moving * _padded ? new float[2 * patch.Moving * _padded] : _weights;
        Array.Clear(_weights, 0, patch.Moving * _padded);

        // The padding lies beyond every box.
        _blocks[_padded / Lanes - 1] = new Block { X = Vector256.Create(100f) };
        for (int i = 0; i < patch.Boxes.Length; i++)
        {
            _places[patch.Boxes[i]] = i;
        }

        _rules.Load(patch, _places);
        _far.Clear();
        for (int i = 0; i < patch.Moving; i++)
        {
            LoadFlows(i, _floor.Partners[patch.Boxes[i]], sketch);
        }

        foreach (int box in patch.Boxes)
        {
            _places[box] = -1;
        }

        _hasFar = _far.Blocks > 0;
        Terms = _padded + Lanes * _far.Blocks / patch.Moving;
    }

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
        ref float weights = ref _weights[i * _padded];
        ref float notSelf = ref _allBut[_middle - i];
        ref float notOther = ref _allBut[_middle - without];
        Vector256<float> sum = _hasFar ? _far.Cost(i, own.X, own.Y) : default;
        (bool euclidean, bool hasMargins) = (_euclidean, _hasMargins);
        ref float margins = ref hasMargins ? ref _rules.Margins(i) : ref weights;
        nuint at = 0;
        foreach (ref readonly Block block in blocks.AsSpan(0, _padded / Lanes))
        {
            Vector256<float> dx = Vector256.Abs(block.X - own.X), dy = Vector256.Abs(block.Y - own.Y);
            Vector256<float> distance = euclidean ? Vector256.Sqrt(dx * dx + dy * dy) : dx + dy;
            if (hasMargins)
            {
                dx -= Vector256.LoadUnsafe(ref margins, at);
                dy -= Vector256.LoadUnsafe(ref margins, at);
            }

            Vector256<float> cover = Cover(block.HalfWidth + own.HalfWidth - dx, block.HalfHeight + own.HalfHeight - dy);
            Vector256<float> price = Vector256.LoadUnsafe(ref weights, at) * distance + (block.Stiffness + own.Stiffness) * cover;
            sum += price & Vector256.LoadUnsafe(ref notSelf, at) & Vector256.LoadUnsafe(ref notOther, at);
            at += Lanes;
        }

        return Total(sum) + (_rules.Ties.Length > 0 ? Overstretch(i, box, without, priced: true) : 0);
    }

    /// <summary>What two departments would pay between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceBetween(int i, in Box first, int j, in Box second)
    {
        double dx = Math.Abs(first.X - second.X), dy = Math.Abs(first.Y - second.Y);
        double margin = _hasMargins ? Unsafe.Add(ref _rules.Margins(i), j) : 0;
        double cover = double.MinNative(0, first.GapX(second) - margin) * double.MinNative(0, first.GapY(second) - margin);
        foreach (GapRule tie in _rules.Ties.Length > 0 ? _rules.Ties[i] : [])
        {
            cover += tie.B == j ? _floor.Side * tie.Shortfall(first.StraightGap(second)) : 0;
        }

        return _weights[i * _padded + j] * (_euclidean ? Math.Sqrt(dx * dx + dy * dy) : dx + dy)
            + (Stiffness(i) + Stiffness(j)) * cover;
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
            Vector256<float> margin = _hasMargins ? Vector256.LoadUnsafe(ref _rules.Margins(i), (nuint)at) : default;
            sum += Cover(block.DepthX(own) + margin, block.DepthY(own) + margin)
                & Vector256.Create(_allBut, _middle - i + at)
                & Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(count - at)).AsSingle();
        }

        return Total(sum) + (i < _rules.Ties.Length ? Overstretch(i, box, without: i, priced: false) : 0);
    }

    /// <summary>Lists the other boxes that lie within a gap of box i, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Near(int i, in Box box, float gap, int[] list)
    {
        Block own = Block.Of(box, 0);
        int count = 0;
        for (int at = 0; at < _padded; at += Lanes)
        {
            ref readonly Block block = ref _blocks[at / Lanes];
            Vector256<float> depth = Vector256.MinNative(block.DepthX(own), block.DepthY(own));
            Vector256<float> near =
                Vector256.GreaterThan(depth, Vector256.Create(-gap)) & Vector256.Create(_allBut, _middle - i + at);
            for (uint lanes = near.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                list[count++] = at + BitOperations.TrailingZeroCount(lanes);
            }
        }

        return list.AsSpan(0, count);
    }

    private float Overstretch(int i, in Box box, int without, bool priced)
    {
        double sum = 0;
        foreach (GapRule tie in _rules.Ties[i])
        {
            (Block block, int lane) = (_blocks[tie.B / Lanes], tie.B % Lanes);
            var other = new Box(block.X[lane], block.Y[lane], block.HalfWidth[lane], block.HalfHeight[lane]);
            sum += tie.B == without ? 0 : tie.Shortfall(box.StraightGap(other)) * (priced ? Stiffness(i) + Stiffness(tie.B) : 1);
        }

        return (float)(_floor.Side * sum);
    }

    private void LoadFlows(int i, PairWeight[] links, Sketch sketch)
    {
        foreach (PairWeight link in links)
        {
            // A fixed department is put as its barrier, whose centre may lie far beyond a wall.
            if (link.B < _floor.Count && _places[link.B] >= 0)
            {
                _weights[i * _padded + _places[link.B]] = (float)link.Weight;
            }
            else
            {
                _far.Add(sketch.Boxes[link.B].Centre, link.Weight);
            }
        }

        _far.EndDepartment();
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
    public static ref float Lane(ref Vector256<float> values, int i) =>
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
