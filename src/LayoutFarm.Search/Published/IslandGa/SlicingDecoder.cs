using LayoutFarm.Cancellation;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>Turns a slicing chromosome into rooms, in time linear in their number, and scores them.</summary>
internal sealed class SlicingDecoder(Problem problem, SlicingSpace space, CentreCost cost)
{
    // Two neighbours may each reach this far out of their rooms, and the evaluator still sees no overlap.
    private readonly double _overhang = Site.Tolerance / 4 * problem.Site.LongSide;

    private readonly double[] _narrowest = [.. problem.Departments.Select(department => department.NarrowestSide * (1 - 1e-9))];
    private readonly Rectangle?[] _today = Moves.Today(problem);
    private readonly double _lifeUnit = LifeCycleCost.Periods(problem) * cost.Unit;
    private readonly double _allowance = Moves.Allowance(problem);
    private readonly Rectangle[] _places = new Rectangle[problem.Departments.Count];
    private readonly Rectangle[] _rooms = new Rectangle[space.Blocks];
    private readonly double[] _areaBefore = new double[space.Blocks + 1];
    private readonly int[] _otherEnd = new int[space.Blocks];
    private readonly (int First, int Last)[] _sliced = new (int, int)[space.Blocks];
    private readonly float[] _x = new float[CentreCost.Padded(problem.Departments.Count)];
    private readonly float[] _y = new float[CentreCost.Padded(problem.Departments.Count)];

    /// <summary>The cost of moving every department, in the units of a score.</summary>
    public float MostMoveCost => space.MostMoveCost > 0 ? (float)(space.MostMoveCost / _lifeUnit) : 0;

    public void Score(Individual individual)
    {
        (individual.ShapeViolations, double moveCost) = Place(individual.Genes);
        double scale = 1 / problem.Site.LongSide;
        for (int block = 0; block < _places.Length; block++)
        {
            (double x, double y, double width, double height) = _places[block];
            _x[block] = (float)((x + width / 2) * scale);
            _y[block] = (float)((y + height / 2) * scale);
        }

        individual.Cost = cost.Of(_x, _y) + (float)(moveCost / _lifeUnit);
    }

    /// <summary>
    /// How many rules a chromosome breaks, and what an objective needs to know of it until the next is decoded.
    /// </summary>
    public (int Violations, Measures Measures) Measure(int[] genes, Plant plant) => (Place(genes).Violations, plant.Measure(
        (a, b) => _places[a].Centre.DistanceTo(_places[b].Centre, problem.Distance),
        block => _places[block] == space.Homes[block] ? _places[block] : Furnish(_places[block], problem.Departments[block])));

    public RectangleLayout Layout(int[] genes)
    {
        Slice(new SlicingChromosome(genes));
        return new RectangleLayout(problem.Departments.Select((department, block) =>
        {
            Rectangle room = _rooms[Array.IndexOf(genes, block)];
            (double x, double y, double width, double height) = HomeIn(room, block) ?? Furnish(room, department);
            return new Placement(department.Id, x, y, width, height);
        }));
    }

    // A department takes no more than it needs, as squarely as it can, in the middle of its room.
    private static Rectangle Furnish(Rectangle room, Department department)
    {
        double area = department.LeastArea;
        double width = Math.Min(room.Width, Math.Max(Math.Sqrt(area), area / room.Height));
        double height = Math.Min(room.Height, area / width);
        return new Rectangle(room.X + (room.Width - width) / 2, room.Y + (room.Height - height) / 2, width, height);
    }

    // Leaves each department's home or room among the places. A move beyond the budget counts as one shape too thin.
    private (int Violations, double MoveCost) Place(int[] genes)
    {
        Interruption.Check();
        var rows = new SlicingChromosome(genes);
        Slice(rows);
        (int violations, double moveCost) = (0, 0);
        for (int position = 0; position < rows.Blocks; position++)
        {
            int block = rows.Order[position];
            if (block < _places.Length)
            {
                Rectangle room = _rooms[position];
                Rectangle? home = HomeIn(room, block);
                _places[block] = home ?? room;
                if (home is null)
                {
                    violations += room.Width < _narrowest[block] || room.Height < _narrowest[block] ? 1 : 0;
                    moveCost += MoveCost(block, room);
                }
            }
        }

        double excess = moveCost > _allowance ? (moveCost - _allowance) * _places.Length / space.MostMoveCost : 0;
        return (violations + (int)Math.Ceiling(excess), moveCost);
    }

    private Rectangle? HomeIn(Rectangle room, int block) =>
        space.Homes[block] is { } home
        && Math.Max(room.X - home.X, home.Right - room.Right) <= _overhang
        && Math.Max(room.Y - home.Y, home.Top - room.Top) <= _overhang
            ? home
            : null;

    // The last term of section 3.2.7's objective.
    private double MoveCost(int block, Rectangle room) =>
        _today[block] is { } today && Moves.Moved(today, Furnish(room, problem.Departments[block]), problem.Site)
            ? problem.Departments[block].MoveCost.Mean
            : 0;

    // Leaves each block's room at its position in the sequence.
    private void Slice(SlicingChromosome rows)
    {
        SlicingFloor floor = space.Floors[rows.Floor];
        Span<int> order = rows.Order, slices = rows.Slices, orientations = rows.Orientations;
        for (int position = 0; position < order.Length; position++)
        {
            _areaBefore[position + 1] = _areaBefore[position] + floor.Areas[order[position]];
            _otherEnd[position] = position;
        }

        // Undoing the slices from the last to the first joins runs of blocks, which shows the run that each one cuts.
        for (int step = slices.Length - 1; step >= 0; step--)
        {
            int first = _otherEnd[slices[step]];
            int last = _otherEnd[slices[step] + 1];
            _sliced[step] = (first, last);
            _otherEnd[first] = last;
            _otherEnd[last] = first;
        }

        _rooms[0] = new Rectangle(0, 0, floor.Width, floor.Height);
        for (int step = 0; step < slices.Length; step++)
        {
            (int first, int last) = _sliced[step];
            int gap = slices[step];
            (double x, double y, double width, double height) = _rooms[first];
            double area = _areaBefore[last + 1] - _areaBefore[first];
            double share = area > 0 ? (_areaBefore[gap + 1] - _areaBefore[first]) / area : 0;
            (_rooms[first], _rooms[gap + 1]) = orientations[gap] == 1
                ? (new Rectangle(x, y, width * share, height), new Rectangle(x + width * share, y, width * (1 - share), height))
                : (new Rectangle(x, y, width, height * share), new Rectangle(x, y + height * share, width, height * (1 - share)));
        }
    }
}
