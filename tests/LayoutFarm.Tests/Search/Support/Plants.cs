using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Sketching;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Tests.Search.Support;

/// <summary>Seeded plants with sparse flows.</summary>
internal static class Plants
{
    /// <summary>A site with nothing in the way, of which a share is free.</summary>
    public static Problem Open(int count, double free, int seed)
    {
        var rng = Rng.For(seed, nameof(Plants));
        Department[] departments =
            [.. Enumerable.Range(0, count).Select(i => new Department($"d{i}", 8 + rng.Below(50)) { MaxAspectRatio = 4 })];
        double height = Math.Sqrt(departments.Sum(department => department.Area) / (1 - free) / 1.5);
        return new Problem
        {
            Site = new Site(1.5 * height, height),
            Departments = departments,
            Flows = [.. Enumerable.Range(2, 2 * count - 2).Select(k =>
                new Flow($"d{rng.Below(k / 2)}", $"d{k / 2}", 1 + rng.Below(50)))],
        };
    }

    /// <summary>An open plant with a dock fixed in a corner, a column, and a rigid machine for every fifth department.</summary>
    public static Problem Real(int count, double free, int seed)
    {
        Problem plant = Open(count, free, seed);
        return plant with
        {
            Site = plant.Site with { Obstacles = [new(0.6 * plant.Site.Width, 0.4 * plant.Site.Height, 0.5, 0.5)] },
            Departments = [.. plant.Departments.Select((department, i) =>
                i == 0 ? department with { Fixed = new(0, 0, 4, department.Area / 4) }
                : i % 5 == 1 ? Department.Rigid(department.Id, 4, department.Area / 4)
                : department)],
        };
    }

    public static FloorModel FloorOf(Problem plant) => FloorModel.Of(Plant.Of(plant));

    /// <summary>A good sketch, with some overlap left.</summary>
    public static Sketch Annealed(FloorModel floor, Rng rng, int sweeps = 300)
    {
        var chain = new OverlapChain(floor, OverlapCooling.BeforeSizing, rng);
        chain.Scatter();
        Cool(chain, sweeps);
        return chain.Sketch;
    }

    public static void Cool(IChain chain, int sweeps)
    {
        chain.Resume();
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            chain.Sweep(new Cooling((double)sweep / sweeps));
            chain.Steer(new Cooling((sweep + 1.0) / sweeps, Stride: 1.0 / sweeps));
        }

        chain.Pause(over: true);
    }
}
