using Google.OrTools.LinearSolver;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Floors;
using Glop = Google.OrTools.LinearSolver.Solver;

namespace LayoutFarm.Tests.Search.Sizing;

/// <summary>
/// The sizing programme written out in full for Google's GLOP: the oracle of <see cref="Sizer"/>, and its rival in a benchmark.
/// The model is kept between sketches, and only the rows that change are rewritten, so that GLOP starts from its last basis.
/// </summary>
internal sealed class GlopSizer : IDisposable
{
    // Tangents this far apart leave an area at most 0.2% short, as Accuracy.Rough does.
    private const double TangentSpacing = 1.093;

    private readonly Glop _glop = Glop.CreateSolver("GLOP");
    private readonly FloorModel _floor;
    private readonly bool _cutsOff;
    private readonly Variable[] _fields;
    private readonly Dictionary<(int, int), (Constraint Row, int Side)> _separations = [];

    /// <summary>With a cutoff, GLOP stops once it has proved a cost to be higher, and the cost is given as infinity.</summary>
    public GlopSizer(FloorModel floor, double penalty, double cutoff = double.MaxValue)
    {
        _floor = floor;
        _cutsOff = cutoff < double.MaxValue;
        string limit = _cutsOff ? FormattableString.Invariant($"objective_upper_limit:{cutoff}") : "";
        if (!_glop.SetSolverSpecificParametersAsString($"use_preprocessing:false use_dual_simplex:true {limit}"))
        {
            throw new InvalidOperationException("GLOP refused its parameters.");
        }

        double[] drawn = floor.SketchOf(new Box[floor.Count]).Values.ToArray();
        _fields = [.. drawn.Select((value, k) =>
            k < 4 * floor.Count ? _glop.MakeNumVar(0, 1, "") : _glop.MakeNumVar(value, value, ""))];
        for (int i = 0; i < floor.Count; i++)
        {
            AddShape(i);
            for (int j = i + 1; j < floor.BoxCount; j++)
            {
                Constraint row = _glop.MakeConstraint(double.NegativeInfinity, 0);
                row.SetCoefficient(Priced(penalty), -1);
                _separations[(i, j)] = (row, -1);
            }
        }

        foreach (PairWeight link in floor.Links)
        {
            _glop.Add(_fields[4 * link.A] - _fields[4 * link.B] == Priced(link.Weight) - Priced(link.Weight));
            _glop.Add(_fields[4 * link.A + 1] - _fields[4 * link.B + 1] == Priced(link.Weight) - Priced(link.Weight));
        }
    }

    /// <summary>The side of the second box on which the first lies: 0 left, 1 below, 2 right or 3 above.</summary>
    public static int SideOf(Box first, Box second, bool crossed = false) =>
        first.GapX(second) >= first.GapY(second) != crossed ? (first.X <= second.X ? 0 : 2) : (first.Y <= second.Y ? 1 : 3);

    public int SideOf(Sketch sketch, int i, int j) => SideOf(
        sketch.Boxes[i], j < _floor.Count ? sketch.Boxes[j] : _floor.Barriers[j - _floor.Count], sketch.Crossed == (i, j));

    /// <summary>The least cost with rough areas, with rigid departments turned as sketched.</summary>
    public double Size(Sketch sketch, Func<int, int, int> sideOf)
    {
        for (int i = 0; i < _floor.Count; i++)
        {
            if (_floor.Shapes[i].Rigid)
            {
                Box turned = _floor.Shapes[i].Fit(sketch.Boxes[i]);
                _fields[4 * i + 2].SetBounds(turned.HalfWidth, turned.HalfWidth);
                _fields[4 * i + 3].SetBounds(turned.HalfHeight, turned.HalfHeight);
            }

            for (int j = i + 1; j < _floor.BoxCount; j++)
            {
                Separate(i, j, sideOf(i, j));
            }
        }

        return Solve();
    }

    /// <summary>Adds tangents until no area of the last sketch is short by more than a millionth, and returns its cost.</summary>
    public double Tighten()
    {
        double cost = Solve();
        while (Enumerable.Range(0, _floor.Count)
            .Where(IsShort).Select(i => (i, Half(i, 0) / Half(i, 1))).ToArray() is [_, ..] cuts)
        {
            foreach ((int i, double ratio) in cuts)
            {
                AddTangent(i, Math.Sqrt(_floor.Shapes[i].Product * ratio));
            }

            cost = Solve();
        }

        return cost;

        bool IsShort(int i) => Half(i, 0) * Half(i, 1) < _floor.Shapes[i].Product * (1 - 1e-6);

        double Half(int i, int axis) => _fields[4 * i + 2 + axis].SolutionValue();
    }

    public void Dispose() => _glop.Dispose();

    private double Solve() => _glop.Solve() is var status && status == Glop.ResultStatus.OPTIMAL
        ? _glop.Objective().Value()
        : _cutsOff ? double.PositiveInfinity
        : throw new InvalidOperationException($"GLOP ended as {status}.");

    private Variable Priced(double price)
    {
        Variable amount = _glop.MakeNumVar(0, double.PositiveInfinity, "");
        _glop.Objective().SetCoefficient(amount, price);
        return amount;
    }

    private void AddShape(int i)
    {
        ShapeLimits limits = _floor.Shapes[i];
        for (int axis = 0; axis < 2; axis++)
        {
            (double wall, double least) = axis == 0 ? (_floor.Width, limits.HalfWidth) : (_floor.Height, limits.HalfHeight);
            Variable centre = _fields[4 * i + axis];
            Variable half = _fields[4 * i + 2 + axis];
            half.SetLb(least);
            _glop.Add(centre - half >= 0);
            _glop.Add(centre + half <= wall);
        }

        double widest = limits.Product / limits.HalfHeight;
        for (double half = limits.HalfWidth; !limits.Rigid && half < TangentSpacing * widest; half *= TangentSpacing)
        {
            AddTangent(i, half);
        }
    }

    private void AddTangent(int i, double halfWidth) =>
        _glop.Add(_fields[4 * i + 2] / halfWidth + _fields[4 * i + 3] * (halfWidth / _floor.Shapes[i].Product) >= 2);

    private void Separate(int i, int j, int side)
    {
        (Constraint row, int before) = _separations[(i, j)];
        for (int axis = 0; axis < 2 && side != before; axis++)
        {
            double used = axis == side % 2 ? 1 : 0, sign = side < 2 ? used : -used;
            row.SetCoefficient(_fields[4 * i + axis], sign);
            row.SetCoefficient(_fields[4 * j + axis], -sign);
            row.SetCoefficient(_fields[4 * i + 2 + axis], used);
            row.SetCoefficient(_fields[4 * j + 2 + axis], used);
        }

        _separations[(i, j)] = (row, side);
    }
}
