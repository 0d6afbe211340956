using System.Runtime.CompilerServices;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;

/// <summary>
/// A layout whose departments have their true shapes and stay within the walls, but may overlap. It takes or refuses changes to
/// one visited department at a time, by what they add to the distances, the move charges and the price of overlap.
/// </summary>
internal sealed class OverlappingLayout
{
    // How far apart neighbours may lie, in mean sides. Further offers more moves, of which fewer pass.
    private const double NeighbourGap = 0.125;

    private readonly FloorModel _floor;
    private readonly OverlapPenalty _penalty;
    private readonly Box[] _boxes;
    private readonly int[] _near;
    private int _visited;
    private double _price;

    public OverlappingLayout(FloorModel floor)
    {
        _floor = floor;
        _penalty = new OverlapPenalty(floor);
        _near = new int[floor.BoxCount];
        Sketch = floor.SketchOf(new Box[floor.Count]);
        _boxes = Sketch.Boxes;
    }

    public Sketch Sketch { get; }

    public OverlapPenalty Penalty => _penalty;

    /// <summary>Takes in changes that were made to the <see cref="Sketch"/> itself.</summary>
    public void Reload()
    {
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            _penalty.Put(i, Solid(i));
        }
    }

    /// <summary>How much a box is covered by others, unless neither can move.</summary>
    public double Covered(int i) => _penalty.Covered(i, Solid(i), i < _floor.Count ? _floor.BoxCount : _floor.Count);

    public ReadOnlySpan<int> Neighbours(int i) => _penalty.Near(i, _boxes[i], (float)(_floor.Side * NeighbourGap), _near);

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
        if (price - _price + Charge(i, pinned) < allowance)
        {
            _price = price;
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
        if (price - _price + rise + Charge(i, pinned) + Charge(j, pinned: false) < allowance)
        {
            _price = price;
            Put(i, box, pinned);
            Put(j, other, pinned: false);
        }
    }

    private Box Solid(int i) => i < _floor.Count ? _boxes[i] : _floor.Barriers[i - _floor.Count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Charge(int i, bool pinned) => pinned == Sketch.Pinned[i] ? 0 : pinned ? -_floor.Charges[i] : _floor.Charges[i];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int i, in Box box, bool pinned)
    {
        _boxes[i] = box;
        Sketch.Pinned[i] = pinned;
        _penalty.Put(i, box);
    }
}
