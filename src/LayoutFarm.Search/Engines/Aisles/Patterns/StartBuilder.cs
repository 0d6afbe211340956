using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>Makes the arrangements that coolings start from.</summary>
internal sealed class StartBuilder(AisleModel model, Rng rng)
{
    // Aisles are changed up to so many times, until their bays hold this much more than the departments need.
    private const int MostChanges = 200;
    private const double Spare = 1.01;

    // The ways to read a given layout as rows that are tried. More find one that fits it more often, and leave less for cooling.
    private const int Readings = 40;

    private readonly AisleMoves _moves = new(model, rng);
    private readonly BayCarver _carver = new(model);

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>New aisles round the departments that stay, with the rest seated at random.</summary>
    public bool Afresh(Arrangement seating, FixedParts parts) =>
        Seat(seating, parts, new CombDrawer(model, _moves, rng).Draw(parts));

    /// <summary>Today's aisles, with as many departments at home as can be.</summary>
    public bool FromToday(Arrangement seating, IEnumerable<Segment> today)
    {
        var parts = FixedParts.With(model, model.Returning.OrderByDescending(i => model.Charges[i]));
        return Seat(seating, parts,
            [.. today.OrderByDescending(line => line.Length).Select(line => Aisle.Along(line, model.MostDepth))]);
    }

    /// <summary>The aisles and rows that come nearest to the layout to start from.</summary>
    public bool FromStart(Arrangement seating, IReadOnlyList<Placement> start)
    {
        var parts = FixedParts.With(model, model.Returning.Where(i => model.Homes[i] == start[i].Box));
        Rectangle[] seated = [.. start.Where((_, i) => !parts.Stays[i]).Select(placed => placed.Box)];
        SeatWish[] wishes = [.. start.Select((placed, i) => WishFor(i, placed.Box))];
        List<Aisle> aisles = Joined(parts, [.. model.StartAisles.Select(line => Aisle.Along(line, depth: 0))]);
        SavedArrangement? nearest = null;
        for (int reading = 0; reading < Readings && !(nearest is not null && model.IsSound(nearest.Fault)); reading++)
        {
            // Rows take their floor in turn, and a department at a corner may belong to either of two.
            Aisle[] rows = [.. aisles.OrderByDescending(aisle => aisle.Line.Length * rng.Unit()).Select(aisle => aisle with
            {
                LowDepth = RowDepth(aisle.Line, -1, seated),
                HighDepth = RowDepth(aisle.Line, 1, seated),
            })];
            var skeleton = new Skeleton(parts, rows, _carver);
            Work += skeleton.Work;
            bool nearer = seating.Load(skeleton, wishes) && !(nearest?.Fault <= seating.Fault);
            nearest = nearer ? SavedArrangement.Of(seating) : nearest;
        }

        nearest?.LoadInto(seating);
        return nearest is not null;
    }

    // The depth of one of the rectangles that stand on one side of an aisle, which is the deepest more often than not.
    private double RowDepth(Segment line, int side, Rectangle[] boxes)
    {
        Segment front = line with { At = line.At + side * model.Half };
        double[] depths = [.. boxes.Select(box => Bay.Local(box, front, side))
            .Where(box => box.Y >= -model.Site.Slack && box.Y <= model.WidestMargin + model.Sliver)
            .Where(box => box.Right > line.From && box.X < line.To)
            .Select(box => box.Top + model.SharedMargin / 2)];
        return depths.Length == 0 ? 0 : rng.Coin() ? depths.Max() : depths[rng.Below(depths.Length)];
    }

    // A machine's poses are listed alike for both directions of aisle, so the first that has its sides is a fair guess.
    private SeatWish WishFor(int department, Rectangle box) => new(box.Centre, Pose: Math.Max(
        0, Array.FindIndex(model.Needs[department].AlongX, pose => Math.Abs(pose.Width - box.Width) <= model.Site.Slack)));

    private bool Seat(Arrangement seating, FixedParts parts, List<Aisle> aisles) => seating.Load(
        Enlarged(new Skeleton(parts, Joined(parts, aisles), _carver)),
        [.. model.Needs.Select(need => new SeatWish(rng.PointIn(need.Zone ?? model.Site.Bounds)))]);

    // With the links that join them, and each with its id.
    private List<Aisle> Joined(FixedParts parts, List<Aisle> aisles)
    {
        if (model.HasTravel)
        {
            (List<Segment> links, long work) =
                AisleJoiner.Join(parts, AisleFitter.Lines(parts, aisles).Select(aisle => aisle.Line));
            aisles.AddRange(links.Select(line => Aisle.Along(line, model.UsefulDepth)));
            Work += work;
        }

        return [.. aisles.Select((aisle, a) => aisle with { Id = a + 1 })];
    }

    private Skeleton Enlarged(Skeleton skeleton)
    {
        double needed = Spare * skeleton.FixedParts.Footprint;
        Work += skeleton.Work;
        for (int k = 0; k < MostChanges && Capacity(skeleton) < needed; k++)
        {
            var changed = new Skeleton(skeleton.FixedParts, _moves.Change(skeleton), _carver);
            skeleton = Capacity(changed) > Capacity(skeleton) + model.Side * model.Noise ? changed : skeleton;
            Work += changed.Work;
        }

        return skeleton;
    }

    // The floor that departments can use, less a price that keeps out aisles which add next to nothing.
    private double Capacity(Skeleton skeleton) =>
        skeleton.Bays.Sum(bay => Math.Max(0, bay.Front.Length - model.Sliver) * Math.Min(bay.Depth, model.UsefulDepth))
        - skeleton.Unserved * model.Site.Area;
}
