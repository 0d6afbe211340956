using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>
/// Anneals an <see cref="OverlappingLayout"/>. While it is hot, departments pass through each other and through columns. As it
/// cools, each box's stiffness is steered so that less and less of it is covered, until what is left can be cleared.
/// </summary>
internal sealed class OverlapChain : ISketcher
{
    // An immovable box may have this share of the cover that a department may.
    private const double ImmovableShare = 0.3;

    // A stiffness changes by this factor in each sweep, and by more when the cooling is fast.
    private const double GentlestPace = 1.04;
    private const double Growth = 35;

    // The least stiffness, over the mean side. A box that strayed further would take many sweeps to come back.
    private const double Softest = 0.1;

    // A cooling from a given order starts this far along. Hotter mends more of that order, and keeps less.
    private const double Warm = 0.27;

    // The first stiffness where departments are already spread, over the mean side. A softer one would let them slump together.
    private const double WarmStiffness = 3;

    // Visits to each department between two steerings. More spend less on steering, and let it lag.
    private const int Passes = 3;

    // The estimated work of loading one box or partner into a patch, and of steering it.
    private const int WorkToLoad = 40;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly OverlapCooling _cooling;
    private readonly PatchCutter _cutter;
    private readonly OverlappingLayout _layout;
    private readonly OverlapMoves _moves;
    private readonly Penalties _stiffness;
    private readonly double[] _covered;
    private BoxGrid? _grid;
    private double _from;

    public OverlapChain(FloorModel floor, OverlapCooling cooling, Rng rng)
    {
        _floor = floor;
        _rng = rng;
        _cooling = cooling;
        _cutter = new PatchCutter(floor, rng);
        _layout = new OverlappingLayout(floor);
        _moves = new OverlapMoves(floor, _layout, rng);
        _stiffness = new Penalties(floor.BoxCount);
        _covered = new double[floor.BoxCount];
        Sketch = floor.SketchOf(new Box[floor.Count]);
    }

    public Sketch Sketch { get; }

    public long Work { get; private set; }

    /// <summary>Starts with every department at its home, if staying there saves anything, and otherwise anywhere.</summary>
    public void Scatter()
    {
        for (int i = 0; i < _floor.Count; i++)
        {
            Sketch.Pinned[i] = _floor.Charges[i] > 0;
            Sketch.Boxes[i] = Sketch.Pinned[i] ? _floor.Home(i)!.Value : Scattered(i);
        }

        Begin(0, 1);
    }

    /// <summary>Begins a cooling that keeps the large-scale order of some centres.</summary>
    public void StartFrom(IReadOnlyList<Point> centres)
    {
        for (int i = 0; i < _floor.Count; i++)
        {
            Sketch.Pinned[i] = false;
            Sketch.Boxes[i] = Squarest(i, centres[i]);
        }

        Begin(Warm, WarmStiffness);
    }

    public void Sweep(Cooling cooling)
    {
        double heat = cooling.Within(_from, 1).Between(_cooling.Hot, _cooling.Cold);
        _grid ??= new BoxGrid(_floor, Enumerable.Range(0, _floor.BoxCount).Select(box => _floor.Solid(Sketch, box)));
        Array.Clear(_covered);
        foreach (Patch patch in _cutter.Cut(_grid))
        {
            Work += Anneal(patch, heat, _grid);
        }
    }

    public void Steer(Cooling cooling)
    {
        cooling = cooling.Within(_from, 1);
        double share = new Cooling(cooling.Share * Math.Sqrt(cooling.Share)).Between(_cooling.Loose, _cooling.Tight);
        double pace = cooling.Pace(GentlestPace, Growth);
        double stiffest = _cooling.Stiffest * cooling.Between(_cooling.Hot, _cooling.Cold);
        var steering = new Steering(pace, 1 / pace, Softest / _floor.Side, stiffest / _floor.Side);
        for (int i = 0; i < _floor.BoxCount; i++)
        {
            double allowed = share * Math.Sqrt(Sketch.Boxes[i].Area) * _floor.Side * (i < _floor.Count ? 1 : ImmovableShare);
            _stiffness.Steer(i, _covered[i] > allowed, steering);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _from);
        Sketch.KeepIn(archive);
        _stiffness.KeepIn(archive);
    }

    private Box Scattered(int i) => Squarest(i, default(Box).Anywhere(_floor.Rules.Rooms[i], _rng).Centre);

    private Box Squarest(int i, Point centre) =>
        _floor.Shapes[i].Fit(new Box(centre.X, centre.Y, 1, 1)).Inside(_floor.Rules.Rooms[i]);

    private void Begin(double share, double stiffness)
    {
        _stiffness.Reset(stiffness / _floor.Side);
        _from = share;
        _grid = null;
    }

    private long Anneal(Patch patch, double heat, BoxGrid grid)
    {
        _layout.Load(patch, Sketch, _stiffness.Prices);
        for (int pass = 0; pass < Passes; pass++)
        {
            _moves.VisitAll(heat);
        }

        _layout.Store(Sketch);
        for (int i = 0; i < patch.Boxes.Length; i++)
        {
            int box = patch.Boxes[i];
            if (i < patch.Moving && patch.Moving < _floor.Count)
            {
                grid.Move(box, Sketch.Boxes[box]);
            }

            // A department is steered by what covers it in its own patch, and an immovable box by the sum over all patches.
            _covered[box] += i < patch.Moving || box >= _floor.Count ? _layout.Covered(i, _floor.Solid(Sketch, box)) : 0;
        }

        return Passes * _moves.Work + WorkToLoad * _layout.Terms;
    }
}
