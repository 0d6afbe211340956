using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>What aisles and rows are laid round: the building, and the departments that are fixed or stay at home.</summary>
internal sealed class FixedParts
{
    // The estimated work of checking one home against another.
    private const long WorkPerPair = 34;

    private FixedParts(AisleModel model, bool[] stays)
    {
        Model = model;
        Stays = stays;
        Standing = [.. Enumerable.Range(0, model.Count).Where(i => stays[i])];
        Rectangle[] homes = [.. Standing.Select(Home)];
        Floor = new DrivableFloor(model.Site, homes, 2 * model.Half);
        Solids = [.. model.Site.Obstacles, .. homes];
        Reserved = [.. model.Site.Reserved, .. Standing.Select(i => Home(i).Grown(model.Needs[i].Clearance))];
        Charge = model.Returning.Sum(i => stays[i] ? 0 : model.Charges[i]);
        Overspending = model.Allowance.Excess(model.Returning.Sum(i => stays[i] ? 0 : model.Allowance.Costs[i]));
        Footprint = model.Needs.Where((_, i) => !stays[i]).Sum(need => need.Footprint);
        OwnDoors = [.. Standing.Select(i => model.Problem.Departments[i] is { Doors.Count: > 0 } department && model.HasTravel
            ? DoorPlaces.Orientations(department, Home(i), model.Slack)
                .Select(doors => Array.ConvertAll(doors, door =>
                    new OwnDoor(door, [.. DoorPlaces.Aprons(Home(i), door, model.Half, model.Slack)])))
                .ToArray()
            : [])];
    }

    public AisleModel Model { get; }

    /// <summary>For each department, whether it is at its home.</summary>
    public bool[] Stays { get; }

    /// <summary>The departments that are.</summary>
    public int[] Standing { get; }

    /// <summary>For each of those, the ways in which its own doors can lie.</summary>
    public OwnDoor[][][] OwnDoors { get; }

    public DrivableFloor Floor { get; }

    /// <summary>What a clearance must keep off.</summary>
    public Rectangle[] Solids { get; }

    /// <summary>What a row must keep off.</summary>
    public Rectangle[] Reserved { get; }

    /// <summary>The charges of the departments that have left home.</summary>
    public double Charge { get; }

    /// <summary>By about how many moves they exceed the budget.</summary>
    public double Overspending { get; }

    /// <summary>About the floor that the rows have to hold.</summary>
    public double Footprint { get; }

    /// <summary>The work that it took to make.</summary>
    public long Work => WorkPerPair * Standing.Length * Model.Count;

    private double[] FlushX => field ??= FindFlush(vertical: true);

    private double[] FlushY => field ??= FindFlush(vertical: false);

    /// <summary>Where no department has a choice, all skeletons of a plant share theirs.</summary>
    public static FixedParts Of(AisleModel model, bool[] stays) =>
        model.Returning.Length == 0 ? model.Plant.View(_ => new FixedParts(model, stays)) : new(model, stays);

    /// <summary>The fixed departments at home, and as many of these as can be, in order.</summary>
    public static FixedParts With(AisleModel model, IEnumerable<int> staying)
    {
        bool[] stays = [.. model.Problem.Departments.Select(department => department.Fixed is not null)];
        foreach (int i in staying)
        {
            stays[i] = Enumerable.Range(0, model.Count).All(other => other == i || !stays[other] || model.HomesAgree(i, other));
        }

        return Of(model, stays);
    }

    public Rectangle Home(int department) => Model.Homes[department]!.Value;

    /// <summary>The pieces of a line that an aisle can take. One without width passes through anything.</summary>
    /// <param name="vertical">Whether it runs along y.</param>
    /// <param name="at">Its place across.</param>
    /// <param name="runs">A list to use again, if there is one.</param>
    public List<Segment> Runs(bool vertical, double at, List<Segment>? runs = null)
    {
        if (Model.HasTravel)
        {
            return Floor.Runs(vertical, at, runs);
        }

        var line = new Segment(vertical, at, 0, 0);
        Rectangle site = line.Align(Model.Site.Bounds);
        return at >= 0 && at <= site.Height ? [line with { To = site.Width }] : [];
    }

    /// <summary>The places, in order, at which an aisle runs flush with something, or up to a door.</summary>
    public double[] Flush(bool vertical) => vertical ? FlushX : FlushY;

    public bool IsFlush(in Segment line) => Flush(line.Vertical).AsSpan().BinarySearch(line.At) >= 0;

    private double[] FindFlush(bool vertical)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        double half = Model.Half;
        IEnumerable<Rectangle> outside = Solids.Concat(Model.Site.Columns)
            .Concat(Model.Needs.Select(need => need.Zone).OfType<Rectangle>());
        IEnumerable<Rectangle> inside = Model.Site.Aisles.Append(Model.Site.Bounds);
        return [.. outside.Select(box => box.Grown(half)).Concat(inside.Select(box => box.Grown(-half)))
            .Select(box => axis.Align(box))
            .SelectMany(box => (double[])[box.Y, box.Top])
            .Concat(OwnDoors.SelectMany(ways => ways).SelectMany(doors => doors).Select(own => axis.Across(own.Door.At)))
            .Distinct().Order()];
    }
}

/// <summary>A door of a department at home, and where a vehicle stands in front of it.</summary>
internal sealed record OwnDoor(Door Door, Point[] Aprons);
