using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Engines.Boxes.Sketching;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes;

/// <summary>How a <see cref="RoundsStage"/> sketches and refines.</summary>
/// <param name="Cooling">Of a sketch.</param>
/// <param name="FirstSketch">The work of the first sketch, over the cube of the departments.</param>
/// <param name="Refining">
/// The work of refining a sketch, over that of drawing it. More polishes each round further, and leaves fewer rounds.
/// </param>
/// <param name="Refiner">Makes the chain that does so.</param>
internal sealed record RoundSchedule(
    OverlapCooling Cooling, double FirstSketch, double Refining, Func<FloorModel, Incumbent, Rng, IRefiner> Refiner)
{
    private const int FewRooms = 24;

    public static RoundSchedule Sizing { get; } = new(
        OverlapCooling.BeforeSizing, FirstSketch: 3000, Refining: 0.3, (floor, best, rng) => new SizingChain(floor, best, rng));

    /// <summary>A large sketch gains more from its time than windows do.</summary>
    public static RoundSchedule Windows { get; } = new(
        OverlapCooling.BeforeWindows, FirstSketch: 2000, Refining: 0.13, (floor, best, rng) => new WindowChain(floor, best, rng));

    /// <summary>On a full floor the rooms do most of the search, and the sketch only gives them their order.</summary>
    public static RoundSchedule Dissection { get; } = new(
        OverlapCooling.BeforeDissection, FirstSketch: 700, Refining: 5,
        (floor, best, rng) => new DissectionRefiner(floor, best, rng));

    /// <summary>Whether it is one for a large plant, which has time for few rounds.</summary>
    public bool IsLarge => this == Windows || this == Dissection;

    /// <summary>The one that sizes so many departments fastest.</summary>
    public static RoundSchedule ForBoxes(Problem problem) =>
        problem.Departments.Count(department => department.Fixed is null) <= SizingChain.MostDepartments ? Sizing : Windows;

    /// <summary>A small plant has many deep valleys, and gains from many rounds with brief sketches.</summary>
    public static RoundSchedule ForRooms(Problem problem) =>
        problem.Departments.Count <= FewRooms ? Dissection with { FirstSketch = 200, Refining = 10 } : Dissection;

    /// <summary>The chain as a checkpoint is restored into it, at the present prices.</summary>
    public IRefiner Blank(StageContext context) => Refiner(FloorModel.Of(context.Plant), context.Best, context.Rng);

    /// <summary>Makes a sketch exact, feasible or not, and gives the chain that goes on from there.</summary>
    public IRefiner Start(StageContext context, Sketch sketch)
    {
        context.Pricing.Follow(() => FloorModel.Of(context.Plant).Measure(sketch.Boxes));
        IRefiner refiner = Blank(context);
        refiner.Start(sketch, context.Work.Left);
        refiner.Pause(over: false);
        context.Work.Charge(refiner.Work);
        return refiner;
    }
}
