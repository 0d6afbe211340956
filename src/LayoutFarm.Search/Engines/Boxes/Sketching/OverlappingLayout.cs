using System.Runtime.CompilerServices;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>
/// A patch whose departments have their true shapes and stay within its bounds, but may overlap. It takes or refuses changes to
/// one visited department at a time, by what they add to the distances, the move charges and the price of overlap. Boxes go by
/// their places in the patch.
/// </summary>
internal sealed class OverlappingLayout(FloorModel floor)
{
    // How far apart neighbours may lie, in mean sides. Further offers more moves, of which fewer pass.
    private const double NeighbourGap = 0.125;

    private readonly OverlapPenalty _penalty = new OverlapPenalty(floor);
    private readonly Box[] _boxes = new Box[floor.BoxCount];
    private readonly bool[] _pinned = new bool[floor.Count];
    private readonly double[] _charges = new double[floor.Count];
    private readonly double[] _moveCosts = new double[floor.Count];
    private readonly bool _budgeted = floor.Allowance.Binds;
    private readonly int[] _near = new int[floor.BoxCount];
    private int _visited;
    private double _price;
    private double _spending;

    public Patch Patch { get; private set; } = new([], 0, default);

    public Box[] Boxes => _boxes;

    public ShapeLimits[] Shapes { get; } = new ShapeLimits[floor.Count];

    /// <summary>What each department stays within: its own room, as far as that lies in the patch.</summary>
    public Box[] Rooms { get; } = new Box[floor.Count];

    /// <summary>The boxes and partners that one price goes through.</summary>
    public int Terms => _penalty.Terms;

    public void Load(Patch patch, Sketch sketch, float[] stiffness)
    {
        // A floor that is not cut is the same patch every time, and its flows need no loading again.
        if (!ReferenceEquals(patch, Patch))
        {
            _penalty.Load(patch, sketch);
            Patch = patch;
        }

        for (int i = 0; i < patch.Boxes.Length; i++)
        {
            int box = patch.Boxes[i];
            _boxes[i] = sketch.Boxes[box];
            _penalty.Put(i, floor.Solid(sketch, box));
            _penalty.Stiffness(i) = stiffness[box];
        }

        for (int i = 0; i < patch.Moving; i++)
        {
            int box = patch.Boxes[i];
            Shapes[i] = floor.Shapes[box];
            Rooms[i] = floor.Rules.Rooms[box].Within(patch.Bounds);
            _pinned[i] = sketch.Pinned[box];
            _charges[i] = floor.Charges[box];
            _moveCosts[i] = floor.Allowance.Costs[floor.DepartmentOf(box)];
        }

        _spending = floor.Spending(sketch);
    }

    public void Store(Sketch sketch)
    {
        for (int i = 0; i < Patch.Moving; i++)
        {
            sketch.Boxes[Patch.Boxes[i]] = _boxes[i];
            sketch.Pinned[Patch.Boxes[i]] = _pinned[i];
        }
    }

    /// <summary>Whether a department pays for not being at its home.</summary>
    public bool IsAway(int i) => _charges[i] > 0 && !_pinned[i];

    /// <summary>How much a box is covered by others, unless neither moves in this patch.</summary>
    public double Covered(int i, in Box solid) =>
        _penalty.Covered(i, solid, i < Patch.Moving ? Patch.Boxes.Length : Patch.Moving);

    public ReadOnlySpan<int> Neighbours(int i) => _penalty.Near(i, _boxes[i], (float)(floor.Side * NeighbourGap), _near);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Visit(int i)
    {
        _visited = i;
        _price = _penalty.Price(i, _boxes[i], without: i);
    }

    /// <summary>Moves the visited department if that adds less than the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Try(in Box box, bool pinned, double allowance)
    {
        int i = _visited;
        double price = _penalty.Price(i, box, without: i);
        double spent = _budgeted ? Spent(i, pinned) : 0;
        if (price - _price + Charge(i, pinned) < allowance - Overdraft(spent))
        {
            _price = price;
            _spending += spent;
            Put(i, box, pinned);
        }
    }

    /// <summary>Moves the visited department and one other if that adds less than the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(in Box box, bool pinned, int j, in Box other, double allowance)
    {
        int i = _visited;
        double price = _penalty.Price(i, box, without: j) + _penalty.PriceBetween(i, box, j, other);
        double rise = _penalty.Price(j, other, without: i) - _penalty.Price(j, _boxes[j], without: i);
        double spent = _budgeted ? Spent(i, pinned) + Spent(j, pinned: false) : 0;
        if (price - _price + rise + Charge(i, pinned) + Charge(j, pinned: false) < allowance - Overdraft(spent))
        {
            _price = price;
            _spending += spent;
            Put(i, box, pinned);
            Put(j, other, pinned: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Charge(int i, bool pinned) => pinned == _pinned[i] ? 0 : pinned ? -_charges[i] : _charges[i];

    private double Spent(int i, bool pinned) => pinned == _pinned[i] ? 0 : pinned ? -_moveCosts[i] : _moveCosts[i];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Overdraft(double spent) => spent == 0 ? 0 : floor.Overdraft(_spending + spent) - floor.Overdraft(_spending);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int i, in Box box, bool pinned)
    {
        _boxes[i] = box;
        _pinned[i] = pinned;
        _penalty.Put(i, box);
    }
}
