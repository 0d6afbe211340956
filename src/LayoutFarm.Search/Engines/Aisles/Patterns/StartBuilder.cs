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

    // The combs that may be drawn for one start, and the estimated work of each.
    private const int MostCombs = 5;
    private const int WorkPerComb = 8000;

    // The ways to read a given layout as rows that are tried. More find one that fits it more often, and leave less for cooling.
    private const int Readings = 40;

    private readonly AisleMoves _moves = new(model, rng);
    private Skeleton _skeleton = new(model);
    private Skeleton _changed = new(model);

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>New aisles round the departments that stay, with the rest seated at random.</summary>
    public bool Afresh(Arrangement seating, FixedParts parts) => Seat(seating, parts, Comb(parts));

    /// <summary>The departments about where they are in one arrangement, along the aisles of another or along new ones.</summary>
    public bool Crossed(Arrangement seating, SavedArrangement parent, SavedArrangement? other)
    {
        var parts = FixedParts.Of(model, parent.Stays);
        List<Aisle> aisles = other is null ? Comb(parts) : [.. other.Aisles];
        SeatWish[] places = Array.ConvertAll(parent.Wishes, wish => wish with { Row = 0, Width = 0 });
        return seating.Load(parts, Enlarged(parts, [.. Joined(parts, aisles)]), places);
    }

    /// <summary>
    /// The same aisles, with the departments of a band across the floor mirrored, or its two parts exchanged. A cooling cannot do
    /// that without melting them.
    /// </summary>
    public bool Folded(Arrangement seating, SavedArrangement parent)
    {
        SeatWish[] wishes = [.. parent.Wishes];
        bool vertical = parent.Aisles.Length > 0 && parent.Aisles[rng.Below(parent.Aisles.Length)].Line.Vertical;
        var axis = new Segment(vertical, 0, 0, 0);
        double[] places = [.. wishes.Select(wish => axis.Along(wish.Centre)).Order()];

        // One cut in three falls on an end of the floor.
        double[] cuts = [.. Enumerable.Range(0, 3)
            .Select(_ => places[Math.Clamp(rng.Below(3 * places.Length / 2) - places.Length / 4, 0, places.Length - 1)]).Order()];
        (double from, double cut, double to) = (cuts[0] - model.Side / 2, cuts[1], cuts[2] + model.Side / 2);
        bool mirrored = rng.Coin();
        foreach (ref SeatWish wish in wishes.AsSpan())
        {
            double along = axis.Along(wish.Centre);
            if (along >= from && along <= to)
            {
                double moved = mirrored ? from + to - along : along < cut ? along + to - cut : along + from - cut;
                wish = wish with { Centre = (axis with { At = axis.Across(wish.Centre) }).PointAt(moved), Row = 0 };
            }
        }

        return seating.Load(FixedParts.Of(model, parent.Stays), parent.Aisles, wishes);
    }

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
            bool nearer = seating.Load(parts, rows, wishes) && !(nearest?.Fault <= seating.Fault);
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
        parts,
        Enlarged(parts, [.. Joined(parts, aisles)]),
        [.. model.Needs.Select(need => new SeatWish(rng.PointIn(need.Zone ?? model.Site.Bounds)))]);

    // Of several, one that has room for the departments. Aisles shorten trips, so the one with the most of them is preferred.
    private List<Aisle> Comb(FixedParts parts)
    {
        var drawer = new CombDrawer(model, _moves, rng);
        (List<Aisle> best, double merit) = ([], double.NegativeInfinity);
        for (int drawn = 0, roomy = 0, wanted = 1 + rng.Below(2); drawn < MostCombs && roomy < wanted; drawn++)
        {
            List<Aisle> aisles = Joined(parts, drawer.Draw(parts));
            Work += WorkPerComb + _skeleton.Lay(parts, [.. aisles]).Work;
            double lack = parts.Footprint - Capacity(_skeleton);
            double own = lack > 0 ? -lack : _skeleton.Aisles.ToArray().Sum(aisle => aisle.Line.Length);
            roomy += lack > 0 ? 0 : 1;
            (best, merit) = own > merit ? (aisles, own) : (best, merit);
        }

        return best;
    }

    // With the links that join them, and each with its id.
    private List<Aisle> Joined(FixedParts parts, List<Aisle> aisles)
    {
        if (model.HasTravel)
        {
            new AisleFitter(model).Stretch(parts, aisles);
            (List<Segment> links, long work) = AisleJoiner.Join(parts, aisles.Select(aisle => aisle.Line));
            aisles.AddRange(links.Select(line => Aisle.Along(line, model.UsefulDepth)));
            Work += work;
        }

        return [.. aisles.Select((aisle, a) => aisle with { Id = a + 1 })];
    }

    private ReadOnlySpan<Aisle> Enlarged(FixedParts parts, ReadOnlySpan<Aisle> aisles)
    {
        Work += _skeleton.Lay(parts, aisles).Work;
        for (int k = 0; k < MostChanges && Capacity(_skeleton) < Spare * parts.Footprint; k++)
        {
            Work += _changed.Lay(parts, _moves.Change(_skeleton)).Work;
            if (Capacity(_changed) > Capacity(_skeleton) + model.Side * model.Noise)
            {
                (_skeleton, _changed) = (_changed, _skeleton);
            }
        }

        return _skeleton.Aisles;
    }

    // The floor that departments can use, less a price that keeps out aisles which add next to nothing.
    private double Capacity(Skeleton skeleton)
    {
        double capacity = -skeleton.Homes.Unserved * model.Site.Area;
        foreach (Bay bay in skeleton.Bays)
        {
            capacity += Math.Max(0, bay.Front.Length - model.Sliver) * Math.Min(bay.Depth, model.UsefulDepth);
        }

        return capacity;
    }
}
