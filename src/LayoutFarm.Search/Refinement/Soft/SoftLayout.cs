using System.Runtime.CompilerServices;
using LayoutFarm.Search.Objectives;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// A layout whose departments have their true shapes and stay within the walls, but may overlap. It takes or refuses changes by
/// what they add to the distances, the move charges and the price of overlap.
/// </summary>
internal sealed class SoftLayout
{
    // A pinch of overlap can pay for this many mean sides of distance, and seldom for more.
    private const double Hope = 3;

    private readonly Floor _floor;
    private readonly Crowd _crowd;
    private readonly Box[] _boxes;
    private readonly bool _euclidean;

    public SoftLayout(Floor floor)
    {
        (_floor, _crowd, _euclidean) = (floor, new Crowd(floor.BoxCount), floor.Problem.Distance == Distance.Euclidean);
        Sketch = floor.SketchOf(new Box[floor.Count]);
        _boxes = Sketch.Boxes;
    }

    public Sketch Sketch { get; }

    public Crowd Crowd => _crowd;

    /// <summary>Takes in changes that were made to the <see cref="Sketch"/> itself.</summary>
    public void Reload()
    {
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            _crowd.Put(i, i < _floor.Count ? _boxes[i] : _floor.Barriers[i - _floor.Count]);
        }
    }

    /// <summary>Moves one department if that adds less than the allowance.</summary>
    public void Try(int i, in Box box, bool pinned, double allowance)
    {
        if (Pull(i, box, pinned) + _crowd.Rise(i, box) < allowance)
        {
            Put(i, box, pinned);
        }
    }

    /// <summary>Moves two departments if that adds less than the allowance. Only the first may be going home.</summary>
    public void Try(int i, in Box first, bool pinned, int j, in Box second, double allowance)
    {
        (Box old, bool wasPinned) = (_boxes[i], Sketch.Pinned[i]);
        double rise = Pull(i, first, pinned);
        _boxes[i] = first;
        rise += Pull(j, second, pinned: false);
        _boxes[i] = old;
        if (rise > allowance + Hope * _floor.Side && !wasPinned && !Sketch.Pinned[j])
        {
            return;
        }

        rise += _crowd.Rise(i, first);
        Put(i, first, pinned);
        if (rise + _crowd.Rise(j, second) < allowance)
        {
            Put(j, second, pinned: false);
        }
        else
        {
            Put(i, old, wasPinned);
        }
    }

    private void Put(int i, in Box box, bool pinned)
    {
        (_boxes[i], Sketch.Pinned[i]) = (box, pinned);
        _crowd.Put(i, box);
    }

    private double Pull(int i, in Box box, bool pinned)
    {
        Box[] boxes = _boxes;
        (double x, double y, double oldX, double oldY) = (box.X, box.Y, boxes[i].X, boxes[i].Y);
        double rise = pinned == Sketch.Pinned[i] ? 0 : pinned ? -_floor.Charges[i] : _floor.Charges[i];
        foreach (PairWeight link in _floor.Partners[i])
        {
            ref readonly Box other = ref boxes[link.B];
            rise += link.Weight * (Length(x - other.X, y - other.Y) - Length(oldX - other.X, oldY - other.Y));
        }

        return rise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Length(double dx, double dy) => _euclidean ? Math.Sqrt(dx * dx + dy * dy) : Math.Abs(dx) + Math.Abs(dy);
}
