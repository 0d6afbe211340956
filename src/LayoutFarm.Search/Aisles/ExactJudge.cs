using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Routing;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Seating;

namespace LayoutFarm.Search.Aisles;

/// <summary>Gives layouts their doors, routes them exactly, and keeps the best, or the one that breaks least.</summary>
internal sealed class ExactJudge(AisleModel model)
{
    // The estimated work of judging a layout, for each department, and of routing from one department to one node.
    private const long WorkPerDepartment = 20_000;
    private const long WorkPerNode = 200;

    private int _violations = int.MaxValue;

    /// <summary>Null until something is offered.</summary>
    public RectangleLayout? Layout { get; private set; }

    /// <summary>The weighted distances and the move costs; infinity until a layout is feasible.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>Takes an arrangement if it is better. Returns whether it is feasible.</summary>
    public bool Offer(Arrangement plan) =>
        Offer(new SliverCloser(model, plan).Boxes(), new PlannedDoors(model, plan.Skeleton).Places);

    /// <summary>So that there is always a layout to report: departments at home, and any others in a heap.</summary>
    public void OfferHomes()
    {
        Offer([.. model.Problem.Departments.Select((department, i) => model.Homes[i] ?? InCorner(department))], places: null);

        // A heap says little about what is in the way, so any real attempt counts as closer.
        _violations = model.Homes.Contains(null) && _violations > 0 ? int.MaxValue : _violations;
    }

    public bool Offer(RectangleLayout layout)
    {
        Problem problem = model.Problem;
        int violations = layout.Violations(problem).Count();
        Func<int, int, double> distance = layout.Distances(problem);
        double objective = violations > 0 ? double.PositiveInfinity
            : model.Legs.Sum(leg => leg.Weight * distance(leg.A, leg.B))
                + Moves.Cost(problem, Moves.Of(problem, layout));
        Work += model.Count * (WorkPerDepartment + WorkPerNode * (layout.RoutesIn(problem)?.Network.Nodes.Count ?? 0));
        if (objective < Objective || violations < _violations)
        {
            Layout = layout;
            Objective = objective;
            _violations = violations;
        }

        return violations == 0;
    }

    public bool IsBetterThan(ExactJudge other) => Objective < other.Objective || _violations < other._violations;

    public void Save(BinaryWriter writer)
    {
        writer.Write(Objective);
        writer.Write(_violations);
        writer.WriteArray<byte>(Layout is null ? [] : LayoutCodec.Encode(Layout));
    }

    public void Restore(BinaryReader reader)
    {
        Objective = reader.ReadDouble();
        _violations = reader.ReadInt32();
        Layout = reader.ReadArray<byte>() is { Length: > 0 } bytes ? (RectangleLayout)LayoutCodec.Decode(bytes) : null;
    }

    private static Rectangle InCorner(Department department) =>
        new(0, 0, department.Shape?.Width ?? Math.Sqrt(department.Area), department.Shape?.Height ?? Math.Sqrt(department.Area));

    private bool Offer(Rectangle[] boxes, Func<Rectangle, DrivableFloor, IEnumerable<Door>>? places)
    {
        Problem problem = model.Problem;
        IEnumerable<(int, int, double)> flows = model.Legs.Select(leg => (leg.A, leg.B, leg.Weight));
        return Offer(model.HasTravel
            ? RectangleLayout.Of(
                problem, boxes, DoorChoice.For(problem, boxes, new IReadOnlyList<Door>?[boxes.Length], flows, places))
            : new RectangleLayout(problem.Departments.Zip(boxes, (department, box) => new Placement(department.Id, box))));
    }
}
