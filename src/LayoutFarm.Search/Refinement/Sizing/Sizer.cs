using System.Runtime.InteropServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Finds the cheapest sizes and places that keep the relative positions of a sketch: Montreuil's (1990) model with its binary
/// variables decided, and tangents for area after Sherali, Fraticelli and Meller (2003). Each sketch starts from the one last kept.
/// </summary>
internal sealed class Sizer
{
    // A cost too small to matter, different for every variable. It breaks the ties on which a simplex method can circle.
    private const double TieBreak = 1e-7;

    // How far a row that is no longer wanted first gives way, in mean sides.
    private const double Give = 0.5;

    private readonly Floor _floor;
    private readonly Basis _basis;
    private readonly DualSimplex _simplex;
    private readonly ShapeRows _shapes;
    private readonly DistanceRows _distances;
    private readonly SeparationRows _separations;
    private readonly double[] _sketched;
    private readonly int _distanceRowsEach;
    private Sketch _sketch;
    private Accuracy _accuracy;
    private int _standingRows;
    private long _work;

    /// <param name="floor">What to size.</param>
    /// <param name="distanceRowsEach">How many rows for each department may go on the accuracy of straight-line distances.</param>
    public Sizer(Floor floor, int distanceRowsEach)
    {
        (_floor, _distanceRowsEach) = (floor, distanceRowsEach);
        _sketch = floor.SketchOf(new Box[floor.Count]);
        _sketched = MemoryMarshal.Cast<Box, double>(_sketch.Boxes.AsSpan()).ToArray();
        var rng = new Rng(0);
        _basis = new Basis([.. Enumerable.Range(0, 4 * floor.Count).Select(k => TieBreak * (1 + rng.Unit()) * (k % 4 < 2 ? 1 : 4))], [.. _sketched]);
        _simplex = new DualSimplex(_basis, AddBrokenRows, Give * floor.Side);
        (_shapes, _distances, _separations) = (new(floor, _basis), new(floor, _basis), new(floor, _basis));
    }

    /// <summary>The boxes that the last successful <see cref="Size"/> found.</summary>
    public ReadOnlySpan<Box> Boxes => MemoryMarshal.Cast<double, Box>(_basis.Values.AsSpan());

    /// <summary>The sum of the depths by which those boxes overlap.</summary>
    public double Overlap => _separations.Overlap;

    /// <summary>Whether exactly sized boxes overlap by no more than rounding explains.</summary>
    public bool Clear => Overlap <= 1e-8;

    /// <summary>The work done so far, in units of about a nanosecond, counted and not timed.</summary>
    public long Work => _work + _simplex.Work;

    /// <summary>Forgets every earlier sketch.</summary>
    /// <param name="penalty">What each unit of depth of an overlap costs from now on.</param>
    public void Reset(double penalty)
    {
        _basis.Clear();
        _shapes.Begin();
        _distances.Begin(_distanceRowsEach);
        _standingRows = _basis.Count;
        Refresh(penalty);
    }

    /// <summary>Clears the rounding errors that have gathered in what was last kept, and sets a new penalty.</summary>
    public void Refresh(double penalty)
    {
        _separations.Penalty = penalty;
        _separations.Reprice();
        if (_basis.Factorise())
        {
            Keep();
        }
        else
        {
            Reset(penalty);
        }
    }

    /// <summary>
    /// The least cost of a sketch, with the penalty for any overlap, or infinity if it is above <paramref name="cutoff"/>.
    /// After infinity the next call is to <see cref="Undo"/>.
    /// </summary>
    public double Size(Sketch sketch, Accuracy accuracy, double cutoff = double.MaxValue)
    {
        (_sketch, _accuracy) = (sketch, accuracy);
        MemoryMarshal.Cast<Box, double>(sketch.Boxes.AsSpan()).CopyTo(_sketched);
        _shapes.Follow(sketch);
        _distances.Follow(_sketched);
        for (int row = _standingRows; row < _basis.Count; row++)
        {
            if (!_basis.States[row].Released && (_separations.IsStale(sketch, row) || _shapes.IsStale(sketch, _basis.Rows[row].Tag)))
            {
                _simplex.Release(row);
            }
        }

        _work += 60 * _floor.Count;
        return _simplex.Solve(accuracy.Length, cutoff);
    }

    public void Keep() => _basis.Keep(_standingRows);

    public void Undo() => _basis.Undo();

    /// <summary>A random pair of boxes that press on each other, if a draw among the rows finds one.</summary>
    public (int First, int Second)? Contact(Rng rng) =>
        _basis.Count > _standingRows ? _separations.PairOf(_basis.Rows[_standingRows + rng.Below(_basis.Count - _standingRows)].Tag) : null;

    /// <summary>Saves what was last kept. After the next <see cref="Refresh"/>, a restored sizer is this one bit for bit.</summary>
    public void Save(BinaryWriter writer) => _basis.Save(writer, _standingRows);

    public void Restore(BinaryReader reader)
    {
        Reset(0);
        _basis.Restore(reader);
    }

    private void AddBrokenRows()
    {
        _shapes.AddTangents(_sketch, Boxes, _accuracy.Area, _accuracy.Length);
        _separations.AddBroken(_sketch, Boxes, _accuracy.Length);
        _work += _floor.Count * (20 + _floor.BoxCount / 8);
    }
}
