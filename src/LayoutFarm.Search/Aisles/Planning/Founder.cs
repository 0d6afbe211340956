using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Seating;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles.Planning;

/// <summary>Makes the arrangements that coolings start from.</summary>
internal sealed class Founder(AisleModel model, Rng rng)
{
    // Aisles are changed up to so many times, until their bays hold this much more than the departments need.
    private const int MostChanges = 200;
    private const double Spare = 1.01;

    private readonly AisleMoves _moves = new(model, rng);
    private readonly BayCarver _carver = new(model);

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>New aisles round the departments that stay, with the rest seated at random.</summary>
    public bool Afresh(Arrangement plan, Ground ground) => Seat(plan, ground, new CombDrawer(model, _moves, rng).Draw(ground));

    /// <summary>Today's aisles, with as many departments at home as can be.</summary>
    public bool FromToday(Arrangement plan, IEnumerable<Segment> today)
    {
        var ground = Ground.With(model, model.Returning.OrderByDescending(i => model.Charges[i]));
        return Seat(plan, ground,
            [.. today.OrderByDescending(line => line.Length).Select(line => Aisle.Along(line, model.MostDepth))]);
    }

    private bool Seat(Arrangement plan, Ground ground, List<Aisle> aisles)
    {
        if (model.HasTravel)
        {
            (List<Segment> links, long work) =
                AisleJoiner.Join(ground, AisleFitter.Lines(ground, aisles).Select(aisle => aisle.Line));
            aisles.AddRange(links.Select(line => Aisle.Along(line, model.UsefulDepth)));
            Work += work;
        }

        Skeleton skeleton = Enlarged(new Skeleton(ground, aisles.Select((aisle, a) => aisle with { Id = a + 1 }), _carver));
        return plan.Load(skeleton, [.. model.Needs.Select(need => new SeatWish(rng.PointIn(need.Zone ?? model.Site.Bounds)))]);
    }

    private Skeleton Enlarged(Skeleton skeleton)
    {
        double needed = Spare * skeleton.Ground.Footprint;
        Work += skeleton.Work;
        for (int k = 0; k < MostChanges && Capacity(skeleton) < needed; k++)
        {
            var changed = new Skeleton(skeleton.Ground, _moves.Change(skeleton), _carver);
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
