using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>What a <see cref="RealFloorIsland"/> sketches and refines with.</summary>
/// <param name="Sketchers">They take the rounds in turn.</param>
/// <param name="Walk">Refines each sketch.</param>
/// <param name="Schedule">Their shares of the budget.</param>
/// <param name="Best">What the walks report to.</param>
/// <param name="Rng">The one stream that they all draw on.</param>
internal sealed record FloorStages(ISketcher[] Sketchers, IRefiningWalk Walk, RoundSchedule Schedule, Incumbent Best, Rng Rng)
{
    // With less than this share of an open floor free, boxes jam, and rooms that fill the site end lower.
    private const double FullFloor = 0.008;

    // With less than this, a small running plant's overlaps are hard to clear, so slicing trees draw its fresh sketches.
    private const double TightFloor = 0.04;

    // Fresh sketches go first unless the mean move cost is above this, in the units of a FloorModel, since they move everything.
    private const double SlightCharge = 0.005;

    // Beyond so many departments, annealing from random misses the large-scale order that spreading finds.
    private const int MostUnspread = 45;

    /// <summary>Takes over the end of the budget if the rounds have found nothing feasible.</summary>
    public IRefiningWalk? Rescue { get; init; }

    public static FloorStages For(FloorModel floor, Rng rng)
    {
        var best = new Incumbent(floor);
        bool running = floor.Charges.Any(charge => charge > 0);
        bool afresh = !running || (floor.Count > MostUnspread && HasSlightCharges(floor));
        if (afresh && IsOpen(floor.Problem) && floor.Problem.FreeShare < FullFloor)
        {
            ISketcher sketcher = Fresh(floor, OverlapCooling.BeforeDissection, rng);
            return new([sketcher], new DissectionWalk(best, rng), RoundSchedule.Dissection, best, rng);
        }

        bool small = floor.Count <= SizingWalk.MostDepartments;
        OverlapCooling cooling = small ? OverlapCooling.BeforeSizing : OverlapCooling.BeforeWindows;
        ISketcher[] sketchers = running ? ForRelayout(floor, cooling, rng) : [Fresh(floor, cooling, rng)];
        return new(sketchers, Refiner.SizingWalkFor(best, rng), small ? RoundSchedule.Sizing : RoundSchedule.Windows, best, rng)
        {
            Rescue = IsOpen(floor.Problem) ? new DissectionWalk(best, rng) : null,
        };
    }

    private static bool IsOpen(Problem problem) =>
        !problem.Uses(Features.Obstacles | Features.Fixed | Features.Rigid | Features.PlacingRules);

    private static bool HasSlightCharges(FloorModel floor) => floor.Charges.Sum() <= SlightCharge * floor.Count;

    private static ISketcher Fresh(FloorModel floor, OverlapCooling cooling, Rng rng)
    {
        var annealer = new OverlapAnnealer(floor, cooling, rng);
        return floor.Count > MostUnspread ? new SpreadSketcher(floor, annealer, rng) : annealer;
    }

    // An annealer starts from today's places. In a small plant with room to move, it also leaves them behind unaided.
    private static ISketcher[] ForRelayout(FloorModel floor, OverlapCooling cooling, Rng rng)
    {
        var fromToday = new OverlapAnnealer(floor, cooling, rng);
        bool tight = IsOpen(floor.Problem) && floor.Problem.FreeShare < TightFloor;
        ISketcher? fresh = floor.Count > MostUnspread ? Fresh(floor, cooling, rng)
            : tight ? new SlicingSketcher(floor, new SlicingLandscape(floor.Problem, floor.Weights), rng)
            : null;
        return fresh is null ? [fromToday] : HasSlightCharges(floor) ? [fresh, fromToday] : [fromToday, fresh];
    }
}
