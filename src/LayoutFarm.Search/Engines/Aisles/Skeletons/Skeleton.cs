using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// Aisles that are all joined, and the bays beside them. Whatever stands in a bay can be reached, so the search never has to
/// look for a way. It is laid afresh for each change of the aisles, in the same memory.
/// </summary>
internal sealed class Skeleton(AisleModel model)
{
    // The estimated work of carving the rows of an aisle, and of each thing that they have to look at.
    private const int WorkPerAisle = 300;
    private const int WorkPerBox = 9;

    // In mean sides. The first keeps out aisles that gain next to nothing. The second is for one that is not in line with
    // anything, and so may miss a wall by a hand's breadth.
    private const double AislePrice = 0.05;
    private const double OutOfLinePrice = 0.1;

    private readonly AisleFitter _fitter = new(model);
    private readonly BayCarver _carver = new(model);
    private readonly List<Aisle> _aisles = [];
    private readonly List<Rectangle> _lanes = [];

    public FixedParts FixedParts { get; private set; } = null!;

    public ReadOnlySpan<Aisle> Aisles => CollectionsMarshal.AsSpan(_aisles);

    /// <summary>The floor that each aisle keeps clear.</summary>
    public ReadOnlySpan<Rectangle> Lanes => CollectionsMarshal.AsSpan(_lanes);

    public AisleGraph Graph { get; } = new();

    /// <summary>By aisle, then by side, and then in order along it.</summary>
    public ReadOnlySpan<Bay> Bays => _carver.Bays;

    public HomePorts Homes { get; } = new(model);

    /// <summary>What a search pays for its aisles, and for the existing aisles and standing doors that none reaches.</summary>
    public double Price { get; private set; }

    /// <summary>The work that it took to lay.</summary>
    public long Work => Graph.Work + _aisles.Count
        * (WorkPerAisle + WorkPerBox * (long)(FixedParts.Reserved.Length + model.Columns.Length + _aisles.Count + Bays.Length));

    /// <param name="parts">What is there already.</param>
    /// <param name="wished">Each is cut short where it is blocked, and left out if that parts it from the rest.</param>
    public Skeleton Lay(FixedParts parts, ReadOnlySpan<Aisle> wished)
    {
        FixedParts = parts;
        _aisles.Clear();
        _aisles.AddRange(wished);
        _fitter.Stretch(parts, _aisles);
        if (model.HasTravel)
        {
            _fitter.KeepJoined(_aisles);
        }

        Price = 0;
        _lanes.Clear();
        foreach (ref readonly Aisle aisle in Aisles)
        {
            _lanes.Add(_fitter.Lane(aisle.Line));
            Price += model.Side * (AislePrice + (parts.IsFlush(aisle.Line) ? 0 : OutOfLinePrice));
        }

        foreach (Rectangle existing in model.DrivableAisles)
        {
            Price += model.HasTravel && IsCutOff(existing) ? model.BlockedDoorPrice : 0;
        }

        Graph.Join(model.HasTravel ? Aisles : [], model.Slack);
        _carver.Carve(parts, Aisles, Lanes);
        BaySurroundings.Survey(parts, Bays, Aisles, Lanes);
        Homes.Find(parts, Aisles, Lanes);
        Price += model.BlockedDoorPrice * Homes.BlockedDoors;
        return this;
    }

    public ReadOnlySpan<Bay> BaysOf(int aisle, int side) =>
        _carver.RowOf(aisle, side) is var (first, end) ? Bays[first..end] : [];

    /// <summary>The position of the bay on one side of an aisle that is nearest to a place, or −1 if none is so near.</summary>
    public int BayAt(int aisle, int side, double along, double within = double.PositiveInfinity)
    {
        (int first, int end) = _carver.RowOf(aisle, side);
        int nearest = -1;
        for (int b = first; b < end; b++)
        {
            double off = Bays[b].Beyond(along);
            nearest = off < within ? b : nearest;
            within = double.MinNative(off, within);
        }

        return nearest;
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

    private bool IsCutOff(in Rectangle existing)
    {
        foreach (Rectangle lane in Lanes)
        {
            if (lane.Gap(existing) <= -model.Half)
            {
                return false;
            }
        }

        return true;
    }
}
