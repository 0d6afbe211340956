using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Sketching;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes;

/// <summary>Chooses what draws the sketch of a round.</summary>
internal static class Sketchers
{
    // With less floor free, a small running plant's overlaps are hard to clear, so slicing trees draw its fresh sketches.
    private const double TightFloor = 0.04;

    // Fresh sketches go first unless the mean move cost is above this, in the units of a FloorModel, since they move everything.
    private const double SlightCharge = 0.005;

    // Beyond so many departments, annealing from random misses the large-scale order that spreading finds.
    private const int MostUnspread = 45;

    public static bool HasHomes(FloorModel floor) => floor.Charges.Any(charge => charge > 0);

    /// <summary>Whether a plant has no homes, or is so large and its moves so cheap that they are no help.</summary>
    public static bool StartsAfresh(Problem problem) => !problem.Uses(Features.Current)
        || (FloorModel.Of(Plant.Of(problem)) is var floor
            && (!HasHomes(floor) || (floor.Count > MostUnspread && MovesAreCheap(floor))));

    /// <summary>Every department at its home, and any others anywhere.</summary>
    public static Sketch Today(FloorModel floor, Rng rng)
    {
        var chain = new OverlapChain(floor, OverlapCooling.BeforeSizing, rng);
        chain.Scatter();
        return chain.Sketch;
    }

    /// <summary>
    /// In a running plant, rounds from today's places take turns with fresh ones. In a small plant with room to move, the first
    /// kind leaves those places behind unaided.
    /// </summary>
    public static ISketcher For(StageContext context, OverlapCooling cooling, int round)
    {
        var floor = FloorModel.Of(context.Plant);
        var boxes = new OverlapChain(floor, cooling, context.Rng);
        bool afresh = !HasHomes(floor) || round % 2 == (MovesAreCheap(floor) ? 0 : 1);
        bool tight = floor.Problem.FreeShare < TightFloor && !floor.Problem.Uses(Features.RealFloor | Features.PlacingRules);
        return afresh && floor.Count > MostUnspread ? new SpreadSketcher(floor, boxes, context.Rng)
            : afresh && tight && HasHomes(floor) ? new SlicingSketcher(floor, context.Rng, context.Work)
            : boxes;
    }

    private static bool MovesAreCheap(FloorModel floor) =>
        !floor.Allowance.Binds && floor.Charges.Sum() <= SlightCharge * floor.Count;
}
