using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// Aisles that are all joined, and the bays beside them. Whatever stands in a bay can be reached, so the search never has to
/// look for a way. It does not change once it is made.
/// </summary>
internal sealed class Skeleton
{
    // The estimated work of carving a row, and of each thing that it has to look at.
    private const int WorkPerAisle = 1900;
    private const int WorkPerBox = 50;

    // In mean sides. The first keeps out aisles that gain next to nothing. The second is for one that is not in line with
    // anything, and so may miss a wall by a hand's breadth.
    private const double AislePrice = 0.05;
    private const double OutOfLinePrice = 0.1;

    private readonly AisleModel _model;

    /// <param name="parts">What is there already.</param>
    /// <param name="wished">Each is cut short where it is blocked, and left out if that parts it from the rest.</param>
    /// <param name="carver">Any for this model.</param>
    public Skeleton(FixedParts parts, IEnumerable<Aisle> wished, BayCarver carver)
    {
        _model = parts.Model;
        FixedParts = parts;
        Aisles = AisleFitter.Fit(parts, wished);
        Lanes = Array.ConvertAll(Aisles, aisle => AisleFitter.Lane(_model, aisle.Line));
        Graph = new AisleGraph(_model.HasTravel ? Aisles : [], _model.Site.Slack);
        Bays = carver.Carve(parts, Aisles, Lanes);
        BaySurroundings.Survey(parts, Bays, Lanes);
        Price = _model.Side * Aisles.Sum(aisle => AislePrice + (parts.IsFlush(aisle.Line) ? 0 : OutOfLinePrice));
        Price += _model.BlockedDoorPrice * _model.Site.Aisles.Count(IsCutOff);
        StandingPorts = new Ports[parts.Standing.Length];
        for (int k = 0; k < StandingPorts.Length && _model.HasTravel; k++)
        {
            Rectangle home = parts.Home(parts.Standing[k]);
            int blocked = 0;
            StandingPorts[k] = parts.OwnDoors[k] is [_, ..] ways
                ? OwnPorts(home, ways, out blocked)
                : FreePorts(home, _model.Needs[parts.Standing[k]].MaxDoors);
            Price += _model.BlockedDoorPrice * blocked;
            Unserved += StandingPorts[k].Count == 0 ? 1 : 0;
        }
    }

    public FixedParts FixedParts { get; }

    public Aisle[] Aisles { get; }

    /// <summary>The floor that each aisle keeps clear.</summary>
    public Rectangle[] Lanes { get; }

    public AisleGraph Graph { get; }

    public Bay[] Bays { get; }

    /// <summary>For each of the standing departments.</summary>
    public Ports[] StandingPorts { get; }

    /// <summary>How many of those have no way in and out.</summary>
    public int Unserved { get; }

    /// <summary>What a search pays for its aisles, and for the existing aisles and standing doors that none reaches.</summary>
    public double Price { get; }

    /// <summary>The work that it took to make.</summary>
    public long Work => Graph.Work + Aisles.Length
        * (WorkPerAisle
            + WorkPerBox * (long)(FixedParts.Reserved.Length + _model.Site.Columns.Count + Aisles.Length + Bays.Length));

    /// <summary>The best place for a door of a rectangle on an aisle that runs along one of its walls, or ends at one.</summary>
    public bool TryPort(int aisle, in Rectangle box, out Port port)
    {
        Segment line = Aisles[aisle].Line;
        Rectangle aligned = line.Align(box);
        Point centre = aligned.Centre;
        double along = double.MinNative(double.MaxNative(centre.X, line.From), line.To);
        double slack = _model.Site.Slack;
        bool passes = along >= aligned.X - slack && along <= aligned.Right + slack;
        bool endsAt = line.At >= aligned.Y - slack && line.At <= aligned.Top + slack;
        bool touches = (passes || endsAt) && box.Gap(Lanes[aisle]) <= _model.Round.Step + slack;
        port = touches ? Graph.PortAt(aisle, along, Math.Abs(along - centre.X) + Math.Abs(line.At - centre.Y), DoorUse.Both)
            : default;
        return touches;
    }

    /// <summary>The position of the bay that is nearest to a point.</summary>
    public int NearestBay(Point point)
    {
        var spot = new Rectangle(point.X, point.Y, 0, 0);
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int b = 0; b < Bays.Length && least > 0; b++)
        {
            double gap = Bays[b].Box.Gap(spot);
            nearest = gap < least ? b : nearest;
            least = double.MinNative(gap, least);
        }

        return nearest;
    }

    private bool IsCutOff(Rectangle existing) => _model.HasTravel && _model.IsDrivable(existing)
        && Array.TrueForAll(Lanes, lane => lane.Gap(existing) > -_model.Half);

    private Ports FreePorts(in Rectangle home, int most)
    {
        Ports ports = default;
        for (int a = 0; a < Aisles.Length && ports.Count < most; a++)
        {
            if (TryPort(a, home, out Port port))
            {
                ports.Add(port);
            }
        }

        return ports;
    }

    // Of the way to lie that lets material in and out, and leaves the fewest doors blocked.
    private Ports OwnPorts(Rectangle home, Door[][] ways, out int blocked)
    {
        Port[] best = [];
        foreach (Door[] doors in ways)
        {
            Port[] reached = [.. doors.SelectMany(door => OwnPort(home, door).Take(1))];
            bool serves = reached.Any(port => port.Use != DoorUse.Out) && reached.Any(port => port.Use != DoorUse.In);
            best = serves && reached.Length > best.Length ? reached : best;
        }

        blocked = ways[0].Length - best.Length;
        Ports ports = default;
        foreach (Port port in best.DistinctBy(port => port.Use).Union(best))
        {
            ports.Add(port);
        }

        return ports;
    }

    private IEnumerable<Port> OwnPort(Rectangle home, Door door) =>
        from apron in DoorPlaces.Aprons(home, door, _model.Half, _model.Site.Slack)
        from a in Enumerable.Range(0, Aisles.Length)
        where Aisles[a].Line.Holds(apron, _model.Site.Slack)
        select Graph.PortAt(a, Aisles[a].Line.Along(apron), apron.DistanceTo(home.Centre, Distance.Rectilinear), door.Use);
}
