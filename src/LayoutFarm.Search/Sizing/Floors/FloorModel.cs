using System.Runtime.CompilerServices;
using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>
/// A plant as boxes: first the departments that can move, then the fixed ones, then the site's parts. Costs are scaled so
/// that the weights come to one for each department that can move.
/// </summary>
internal sealed class FloorModel
{
    // A smaller plant is searched as hard as one of ten departments, which costs next to nothing.
    private const double LeastVolume = 1000;

    // Flatter would leave very dear moves hard to tell apart; steeper would let their charges swamp the penalties.
    private const double ChargeFlattening = 8;

    // A gap that falls short of the narrowest department by no more than this still lets it through.
    private const double Rounding = 1e-9;

    private readonly int[] _order;
    private readonly int[] _boxOf;
    private readonly Box[] _immovable;

    private FloorModel(Plant plant)
    {
        Plant = plant;
        Problem problem = plant.Problem;
        IReadOnlyList<Department> departments = problem.Departments;
        double unit = problem.Site.LongSide;
        _order = [.. Enumerable.Range(0, departments.Count).OrderBy(i => departments[i].Fixed is not null)];
        Count = departments.Count(department => department.Fixed is null);
        Width = problem.Site.Width / unit;
        Height = problem.Site.Height / unit;
        Shapes = [.. _order[..Count].Select(i => ShapeLimits.Of(departments[i], problem.Site))];
        Side = Count > 0 ? 2 * Math.Sqrt(Shapes.Average(limits => limits.Product)) : 1;
        Homes = [.. _order[..Count].Select(i => plant.Homes.Places[i])];

        IReadOnlyList<Rectangle> columns = Shapes.Any(limits => limits.Rigid) ? problem.Site.Columns : [];
        _immovable = [.. _order[Count..].Select(i => departments[i].Fixed!.Value)
            .Concat(problem.Site.Reserved).Concat(columns).Select(place => Box.Of(place, unit))];
        _boxOf = [.. Enumerable.Range(0, _order.Length).OrderBy(box => _order[box])];
        Rules = new BoxRules(plant, _boxOf, BoxCount);

        PairWeight[] shares = PairWeight.Shares(plant.Pairs, out double total);
        Links = [.. shares
            .Select(pair => (A: _boxOf[pair.A], B: _boxOf[pair.B], pair.Weight))
            .Select(pair => new PairWeight(Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B), pair.Weight * Count))
            .Where(link => link.A < Count)];
        ILookup<int, PairWeight> byBox = Links.Concat(Links.Select(link => link with { A = link.B, B = link.A }))
            .ToLookup(link => link.A);
        Partners = [.. Enumerable.Range(0, Count).Select(box => byBox[box].ToArray())];
        double narrowest =
            Shapes.Select(limits => 2 * Math.Min(limits.HalfWidth, limits.HalfHeight)).DefaultIfEmpty().Min() - Rounding;
        Barriers = [.. _immovable.Select(box => Box.Between(
            box.X - box.HalfWidth < narrowest ? -1 : box.X - box.HalfWidth,
            box.X + box.HalfWidth > Width - narrowest ? 2 : box.X + box.HalfWidth,
            box.Y - box.HalfHeight < narrowest ? -1 : box.Y - box.HalfHeight,
            box.Y + box.HalfHeight > Height - narrowest ? 2 : box.Y + box.HalfHeight))];
        CostUnit = total * unit / Math.Max(1, Count);
        Charges = [.. _order[..Count].Select((i, k) => Homes[k] is null ? 0 : Tempered(plant.Prices.MoveCosts[i] / CostUnit))];
        Allowance = new(plant, plant.Homes.Places);
    }

    public Plant Plant { get; }

    public Problem Problem => Plant.Problem;

    /// <summary>The number of departments that can move.</summary>
    public int Count { get; }

    /// <summary>The cube of their number, or of ten if they are fewer. The work that a good layout takes grows with it.</summary>
    public double Volume => Math.Max(LeastVolume, (double)Count * Count * Count);

    public int BoxCount => Count + _immovable.Length;

    public double Width { get; }

    public double Height { get; }

    public Box Bounds => Box.Between(0, Width, 0, Height);

    /// <summary>The side of a square department of mean area: the scale of steps and temperatures.</summary>
    public double Side { get; }

    /// <summary>About how many departments lie in line across the plant, the longer way.</summary>
    public double Across => Math.Max(Math.Sqrt(Count), Count / Math.Max(1, Math.Min(Width, Height) / Side));

    public ShapeLimits[] Shapes { get; }

    public BoxRules Rules { get; }

    /// <summary>The weights between boxes, of which the first can always move.</summary>
    public PairWeight[] Links { get; }

    /// <summary>For each department that can move, its links, with itself as A.</summary>
    public PairWeight[][] Partners { get; }

    /// <summary>The boxes that cannot move, each carried far through any wall that leaves no room to get round it.</summary>
    public Box[] Barriers { get; }

    public double CostUnit { get; }

    /// <summary>Of the departments that can move.</summary>
    public Rectangle?[] Homes { get; }

    public double Leeway => Plant.Homes.Leeway;

    /// <summary>What a search pays for taking each department from its home.</summary>
    public double[] Charges { get; }

    public MoveAllowance Allowance { get; }

    public static FloorModel Of(Plant plant) => plant.View(own => new FloorModel(own));

    /// <summary>The charges of the departments that a sketch does not pin, and for overspending on them.</summary>
    public double Charge(Sketch sketch)
    {
        double sum = 0;
        for (int box = 0; box < Count; box++)
        {
            sum += sketch.Pinned[box] ? 0 : Charges[box];
        }

        return sum + Overdraft(Spending(sketch));
    }

    /// <summary>What the departments that a sketch does not pin take of a budget that binds.</summary>
    public double Spending(Sketch sketch)
    {
        double sum = 0;
        for (int box = 0; box < Count && Allowance.Binds; box++)
        {
            sum += sketch.Pinned[box] ? 0 : Allowance.Costs[_order[box]];
        }

        return sum;
    }

    /// <summary>The charge for spending so much. Each move too many costs as much as the dearest move can.</summary>
    public double Overdraft(double spending) => 2 * Count * Allowance.Excess(spending);

    /// <summary>The weighted distances of a sketch as it is drawn.</summary>
    public double Distances(Sketch sketch)
    {
        double cost = 0;
        foreach (PairWeight link in Links)
        {
            cost += link.Weight * sketch.Boxes[link.A].Centre.DistanceTo(sketch.Boxes[link.B].Centre, Problem.Distance);
        }

        return cost;
    }

    /// <summary>The position in the problem of a box's department.</summary>
    public int DepartmentOf(int box) => _order[box];

    /// <summary>What other boxes must keep clear of: the box itself, or its barrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Solid(Sketch sketch, int box) => box < Count ? sketch.Boxes[box] : Barriers[box - Count];

    public Box? Home(int box) => Homes[box] is { } place ? Box.Of(place, Problem.Site.LongSide) : null;

    /// <summary>Whether a box keeps its exact rectangle, which is known to suit every other such box.</summary>
    public bool Anchored(Sketch sketch, int box) => box >= Count || (sketch.Pinned[box] && Leeway == 0);

    public Sketch SketchOf(IEnumerable<Box> movable) => new([.. movable, .. _immovable], new bool[Count]);

    public Sketch SketchOf(RectangleLayout layout)
    {
        Dictionary<string, Rectangle> byId = layout.Departments.ToDictionary(placed => placed.Id, placed => placed.Box);
        Rectangle[] places = [.. _order[..Count].Select(i => byId[Problem.Departments[i].Id])];
        Sketch sketch = SketchOf(places.Select(place => Box.Of(place, Problem.Site.LongSide)));
        for (int box = 0; box < Count; box++)
        {
            sketch.Pinned[box] = Charges[box] > 0 && !Moves.Moved(Homes[box]!.Value, places[box], Problem.Site);
        }

        return sketch;
    }

    public RectangleLayout LayoutOf(Sketch sketch)
    {
        var placements = new Placement[_order.Length];
        foreach ((int box, int i) in _order.Index())
        {
            Department department = Problem.Departments[i];
            Rectangle place = department.Fixed ?? (Anchored(sketch, box) ? Homes[box]!.Value : PlaceOf(sketch, box));
            placements[i] = new(department.Id, place);
        }

        return new RectangleLayout(placements);
    }

    public Measures Measure(Box[] boxes) => Plant.Measure(DistancesOf(boxes), PlacesOf(boxes));

    /// <summary>Whether the plant has a witness that would keep these boxes.</summary>
    public bool IsWanted(Box[] boxes) => Plant.Witness?.Wants(DistancesOf(boxes), PlacesOf(boxes)) ?? false;

    /// <summary>The plant's <see cref="Plant.Remainder"/>, in these units.</summary>
    public double Remainder(ReadOnlySpan<Box> boxes) => Plant.Risk is null ? 0 : Plant.Remainder(Measure([.. boxes])) / CostUnit;

    private Func<int, int, double> DistancesOf(Box[] boxes)
    {
        (double unit, Distance metric) = (Problem.Site.LongSide, Problem.Distance);
        return (from, to) => unit * boxes[_boxOf[from]].Centre.DistanceTo(boxes[_boxOf[to]].Centre, metric);
    }

    private Func<int, Rectangle> PlacesOf(Box[] boxes) => i => boxes[_boxOf[i]].ToRectangle(Problem.Site.LongSide);

    private Rectangle PlaceOf(Sketch sketch, int index)
    {
        Box box = sketch.Boxes[index];
        Box least = Shapes[index].Fit(box);
        Department department = Problem.Departments[_order[index]];
        double unit = Problem.Site.LongSide;
        double width = 2 * unit * least.HalfWidth;
        double height = 2 * unit * least.HalfHeight;
        if (department.Shape is { } shape)
        {
            (width, height) = least.Upright ? (shape.ShortSide, shape.LongSide) : (shape.LongSide, shape.ShortSide);
        }
        else if (sketch.Pinned[index] || Rules.IsTied(index))
        {
            // A department that stays, or must reach another, may have more floor than it needs.
            width = Math.Max(width, 2 * unit * box.HalfWidth);
            height = Math.Max(height, 2 * unit * box.HalfHeight);
            double ratio = department.MaxAspectRatio ?? double.PositiveInfinity;
            (width, height) = (Math.Min(width, height * ratio), Math.Min(height, width * ratio));
        }

        return new(Math.Max(0, box.X * unit - width / 2), Math.Max(0, box.Y * unit - height / 2), width, height);
    }

    // No layout saves more than twice the weights. Beyond that only the order of charges matters, and their size would swamp
    // the penalties.
    private double Tempered(double charge) =>
        charge <= 2 * Count ? charge : 2 * Count * (1 + PortableMath.Log(charge / (2 * Count)) / ChargeFlattening);
}
