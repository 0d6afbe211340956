using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// Finds the large-scale order of a plant. Flows pull its departments together, and a <see cref="DensityField"/> of growing
/// strength pushes them apart until they cover the floor evenly. Fillers without flows stand for the free floor.
/// </summary>
internal sealed class Spreader
{
    // The field's strength, over the cube of the mean side. The first, over the departments, leaves them in a heap.
    private const double Weakest = 1;
    private const double Strongest = 10;

    // Distances are rounded off within so many mean sides, at first times the root of the departments. Rounded distances pull
    // like springs, which untangles a plant. Sharp ones are the true cost.
    private const double Bluntest = 0.15;
    private const double Sharpest = 0.3;

    // More momentum carries a change across the plant in fewer steps, and takes longer to come to rest.
    private const double Momentum = 0.85;
    private const double Stride = 0.8;

    // In mean sides. Smaller bins see more of each department, and leave less for the annealing that follows.
    private const double Bin = 1;

    // A plant on a roomier site is spread over part of it, of this many times its own area.
    private const double MostRoom = 2.5;
    private const double Widening = 1.2;

    // The first heap reaches this share of the way to the walls. A smaller one has more room to turn, and further to spread.
    private const double Heap = 0.4;

    private readonly FloorModel _floor;
    private readonly Box _region;
    private readonly DensityField _field;
    private readonly Box[] _boxes;
    private readonly Box[] _bounds;
    private readonly Point[] _velocities;
    private readonly Point[] _fields;
    private readonly FlowPulls _pulls;

    public Spreader(FloorModel floor)
    {
        _floor = floor;
        double area = floor.Count * floor.Side * floor.Side;
        Box[] immovable = floor.SketchOf([]).Boxes;
        double half = Math.Sqrt(MostRoom * area) / 2;
        do
        {
            _region = new Box(floor.Width / 2, floor.Height / 2, half, half).Within(floor.Bounds);
            _field = new DensityField(_region, Bin * floor.Side, immovable);
            half *= Widening;
        }
        while (Widening * _field.ClearArea < MostRoom * area && half < Widening);

        double free = Math.Max(0, _field.ClearArea - area);
        int fillers = (int)Math.Round(free / (floor.Side * floor.Side));
        double fillerHalf = Math.Sqrt(free / Math.Max(1, fillers)) / 2;
        _boxes = [
            .. floor.Shapes.Select(shape => shape.Fit(new Box(0, 0, 1, 1))),
            .. Enumerable.Repeat(new Box(0, 0, fillerHalf, fillerHalf), fillers)];
        _velocities = new Point[_boxes.Length];
        _fields = new Point[_boxes.Length];
        _pulls = new FlowPulls(floor);
        _bounds = [.. _boxes.Select((_, i) =>
            i < floor.Count && floor.Problem.Departments[floor.DepartmentOf(i)].Within is not null
            ? floor.Rules.Rooms[i]
            : _region)];
    }

    /// <summary>Of the departments that can move.</summary>
    public Point[] Centres => [.. _boxes.Take(_floor.Count).Select(box => box.Centre)];

    /// <summary>The weighted distances between those centres.</summary>
    public double Cost => _floor.Distances(_floor.SketchOf(_boxes.Take(_floor.Count)));

    /// <summary>What one <see cref="Step"/> takes, in units of about a nanosecond.</summary>
    public long StepWork => _field.Work(_boxes.Length) + _pulls.Work;

    /// <summary>Starts from a heap in the middle, with the fillers all round.</summary>
    /// <param name="order">
    /// Points in the order that the departments are to have along each axis. Their x is for the longer side.
    /// </param>
    /// <param name="rng">Places the fillers.</param>
    public void Start(IReadOnlyList<Point> order, Rng rng)
    {
        double[] along = Ranks(order.Select(point => point.X));
        double[] across = Ranks(order.Select(point => point.Y));
        for (int i = 0; i < _floor.Count; i++)
        {
            double x = _region.X + Heap * _region.HalfWidth * (_region.Upright ? across : along)[i];
            double y = _region.Y + Heap * _region.HalfHeight * (_region.Upright ? along : across)[i];
            _boxes[i] = (_boxes[i] with { X = x, Y = y }).Inside(_region);
        }

        for (int i = _floor.Count; i < _boxes.Length; i++)
        {
            _boxes[i] = _boxes[i].Anywhere(_region, rng);
        }

        Array.Clear(_velocities);
    }

    /// <summary>Moves every box once, at a share of the way from the heap to an even floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(double share)
    {
        double side = _floor.Side;
        double strength = Between(Weakest / _floor.Count, Strongest, share) / (side * side * side);
        _pulls.Gather(_boxes, Between(Bluntest * Math.Sqrt(_floor.Count), Sharpest, share) * side);
        _field.Push(_boxes, _fields);
        for (int i = 0; i < _boxes.Length; i++)
        {
            // Each force is divided by how fast it changes, so that light and heavy departments come to rest together.
            double charge = strength * _boxes[i].Area;
            FlowPulls.Pull pull = i < _floor.Count ? _pulls[i] : default;
            double x = Momentum * _velocities[i].X + Stride * (pull.X + charge * _fields[i].X) / (pull.StiffnessX + charge);
            double y = Momentum * _velocities[i].Y + Stride * (pull.Y + charge * _fields[i].Y) / (pull.StiffnessY + charge);
            Box moved = (_boxes[i] with { X = _boxes[i].X + x, Y = _boxes[i].Y + y }).Inside(_bounds[i]);
            _velocities[i] = new Point(moved.X - _boxes[i].X, moved.Y - _boxes[i].Y);
            _boxes[i] = moved;
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep<Box>(_boxes);
        archive.Keep<Point>(_velocities);
    }

    // Evenly from -1 to 1, however the values crowd together.
    private static double[] Ranks(IEnumerable<double> values)
    {
        int[] order = [.. values.Index().OrderBy(entry => entry.Item).Select(entry => entry.Index)];
        double[] ranks = new double[order.Length];
        foreach ((int rank, int i) in order.Index())
        {
            ranks[i] = (2 * rank + 1.0) / order.Length - 1;
        }

        return ranks;
    }

    private static double Between(double first, double last, double share) => first * PortableMath.Pow(last / first, share);
}
