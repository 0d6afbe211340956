using System.Runtime.InteropServices;
using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing;

/// <summary>
/// Finds the cheapest sizes and places that keep the relative positions of a sketch: Montreuil's (1990) model with its binary
/// variables decided, and tangents for area after Sherali, Fraticelli and Meller (2003). Each sketch starts from the one last
/// kept.
/// </summary>
internal sealed class Sizer
{
    // A cost too small to matter, different for every variable. It breaks the ties on which a simplex method can circle.
    private const double TieBreak = 1e-7;

    // How far a row that is no longer wanted first gives way, in mean sides.
    private const double Give = 0.5;

    // How far departments may stray from their sketch while a first basis is found, in mean sides.
    private const double Tether = 0.03;

    // Half sides cost more than centres, so that no department is larger than it must be.
    private const int HalfSideCost = 4;

    private const double Rounding = 1e-8;

    // The estimated work, for each department, of following a sketch and of looking for broken rows.
    private const int WorkToFollow = 60;
    private const int WorkToCheck = 20;
    private const int BoxesCheckedPerWork = 8;

    private readonly FloorModel _floor;
    private readonly Basis _basis;
    private readonly DualSimplex _simplex;
    private readonly ShapeRows _shapes;
    private readonly DistanceRows _distances;
    private readonly SeparationRows _separations;
    private readonly TieRows _ties;
    private readonly int _distanceRowsEach;
    private Sketch _sketch;
    private SizingAccuracy _accuracy;
    private int _standingRows;
    private long _work;

    /// <param name="floor">What to size.</param>
    /// <param name="distanceRowsEach">
    /// How many rows for each department may go on the accuracy of straight-line distances.
    /// </param>
    public Sizer(FloorModel floor, int distanceRowsEach)
    {
        _floor = floor;
        _distanceRowsEach = distanceRowsEach;
        _sketch = floor.SketchOf(new Box[floor.Count]);
        var rng = new Rng(0);

        double[] costs = [.. Enumerable.Range(0, 4 * floor.Count)
            .Select(k => TieBreak * (1 + rng.Unit()) * (k % 4 < 2 ? 1 : HalfSideCost))];
        _basis = new Basis(costs, _sketch.Values.ToArray());
        _simplex = new DualSimplex(_basis, AddBrokenRows, Give * floor.Side);
        _shapes = new(floor, _basis);
        _distances = new(floor, _basis);
        _separations = new(floor, _basis);
        _ties = new(floor, _basis);
    }

    /// <summary>The boxes that the last successful <see cref="Size"/> found.</summary>
    public ReadOnlySpan<Box> Boxes => MemoryMarshal.Cast<double, Box>(_basis.Values.AsSpan());

    /// <summary>The sum of the depths by which those boxes overlap, or break their gaps.</summary>
    public double Overlap => _separations.Overlap + _ties.Shortfall(_sketch, Boxes, _accuracy.Length);

    /// <summary>Whether exactly sized boxes overlap by no more than rounding explains.</summary>
    public bool Clear => Overlap <= Rounding;

    /// <summary>The work done so far, in units of about a nanosecond, counted and not timed.</summary>
    public long Work => _work + _simplex.Work;

    /// <summary>Forgets every earlier sketch, and keeps a basis near to this one's.</summary>
    /// <param name="sketch">The sketch to be sized next.</param>
    /// <param name="penalty">What each unit of depth of an overlap costs from now on.</param>
    public void Reset(Sketch sketch, double penalty)
    {
        AddStandingRows();
        _distances.Follow(sketch);
        _distances.PriceTowards(sketch);
        _basis.Factorise();
        _shapes.Lean();
        Refresh(penalty);

        // With the whole site open, every department would rush to the middle and overlap every other.
        if (double.IsFinite(Solve(sketch, SizingAccuracy.Rough, double.MaxValue, Tether * _floor.Side)))
        {
            Keep();
        }

        Undo();
    }

    /// <summary>Clears the rounding errors that have gathered in what was last kept, and sets a new penalty.</summary>
    /// <returns>False if the errors were past clearing. Then the next call is to <see cref="Reset"/>.</returns>
    public bool Refresh(double penalty)
    {
        _separations.Penalty = penalty;
        _separations.Reprice();
        bool sound = _basis.Factorise();
        Keep();
        return sound;
    }

    /// <summary>
    /// The least cost of a sketch, with the penalty for any overlap, or infinity if it is above <paramref name="cutoff"/>.
    /// After infinity the next call is to <see cref="Undo"/>.
    /// </summary>
    public double Size(Sketch sketch, SizingAccuracy accuracy, double cutoff = double.MaxValue) =>
        Solve(sketch, accuracy, cutoff, tether: double.PositiveInfinity);

    public void Keep() => _basis.Keep(_standingRows);

    public void Undo() => _basis.Undo();

    /// <summary>A random pair of boxes that press on each other, if a draw among the rows finds one.</summary>
    public (int First, int Second)? Contact(Rng rng) =>
        _basis.Count > _standingRows
            ? _separations.PairOf(_basis.Rows[_standingRows + rng.Below(_basis.Count - _standingRows)].Tag)
            : null;

    /// <summary>Of what was last kept. After the next <see cref="Refresh"/>, a restored sizer is this one bit for bit.</summary>
    public void KeepIn(Archive archive)
    {
        if (archive.IsReading)
        {
            AddStandingRows();
        }

        _basis.KeepIn(archive, _standingRows);
    }

    private double Solve(Sketch sketch, SizingAccuracy accuracy, double cutoff, double tether)
    {
        _sketch = sketch;
        _accuracy = accuracy;
        _shapes.Follow(sketch, tether);
        _ties.Follow(sketch);
        _distances.Follow(sketch);
        for (int row = _standingRows; row < _basis.Count; row++)
        {
            if (!_basis.States[row].Released
                && (_separations.IsStale(sketch, row) || _shapes.IsStale(sketch, _basis.Rows[row].Tag)))
            {
                _simplex.Release(row);
            }
        }

        _work += WorkToFollow * _floor.Count;
        return _simplex.Solve(accuracy.Length, cutoff);
    }

    private void AddStandingRows()
    {
        _basis.Clear();
        _shapes.Begin();
        _distances.Begin(_distanceRowsEach);
        _ties.Begin();
        _standingRows = _basis.Count;
    }

    private void AddBrokenRows()
    {
        _shapes.AddTangents(_sketch, Boxes, _accuracy.Area, _accuracy.Length);
        _separations.AddBroken(_sketch, Boxes, _accuracy.Length);
        _work += _floor.Count * (WorkToCheck + _floor.BoxCount / BoxesCheckedPerWork);
    }
}
