using LayoutFarm.Numerics;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Aisles;

/// <summary>Seeded plants with a random mix of all that a building can have, and floor enough for it.</summary>
internal static class AislePlants
{
    public static Problem Mixed(int seed)
    {
        var rng = Rng.For(seed, "aisle plants");
        Department[] departments = [.. Enumerable.Range(0, 4 + rng.Below(9)).Select(i => Any(MadePlants.Id(i)))];
        double side = Math.Sqrt(departments.Sum(one => one.Area + 4 * one.Clearance * Math.Sqrt(one.Area)) / 0.36) + 4;
        double width = Math.Round(side * 1.2);
        double height = Math.Round(side / 1.2);
        departments[0] =
            new("d0", 20) { Fixed = new(0, 0, 5, 4), Doors = rng.Coin() ? [new(5, 2, DoorUse.Out), new(2, 4, DoorUse.In)] : [] };
        departments[1] = departments[1] with { Within = rng.Coin() ? new(width / 3, 0, width * 2 / 3, height) : null };
        return MadePlants.WithAreas(new Site(width, height), [.. departments.Select(one => one.Area)], seed) with
        {
            Site = new Site(width, height)
            {
                Obstacles = rng.Coin() ? [new(width - 6, height - 5, 6, 5)] : [],
                Aisles = rng.Below(3) == 0 ? [new(0, Math.Round(height / 2), width - 6, 2 + rng.Below(3))] : [],
                Columns = rng.Coin() ? [new(9, 6, 0.4, 0.4), new(18, 6, 0.4, 0.4)] : [],
            },
            Travel = rng.Below(5) > 0 ? new Travel(2 + 0.25 * rng.Below(4)) : null,
            Departments = departments,
            Apart = [new("d2", "d3", rng.Below(8))],
        };

        Department Any(string id)
        {
            double w = 3 + 0.5 * rng.Below(8);
            double h = 2 + 0.5 * rng.Below(6);
            Department sized = rng.Below(6) switch
            {
                0 => Department.Rigid(id, w, h) with { Doors = [new(0, h / 2, DoorUse.In), new(w, h / 2, DoorUse.Out)] },
                1 => Department.Rigid(id, w, h) with { Doors = [new(1, 0), new(2, h)], Turn = rng.Coin() },
                2 => Department.Rigid(id, w, h) with { Turn = rng.Coin() },
                3 => new(id, 2 * w * h) { MinSide = 3, MaxDoors = 1 },
                _ => new(id, 2 * w * h) { MaxAspectRatio = 1 + rng.Below(4) },
            };
            return sized with { Clearance = rng.Below(3) == 0 ? 0.4 * (1 + rng.Below(4)) : 0 };
        }
    }

    /// <summary>A chain of equal machines, in a hall that has room for two rows of them and one aisle.</summary>
    public static Problem Chain(int count) => new()
    {
        Site = new Site(2 * count, 10),
        Travel = new Travel(2),
        Departments = [.. Enumerable.Range(0, count).Select(i => Department.Rigid(MadePlants.Id(i), 4, 4))],
        Flows = [.. Enumerable.Range(1, count - 1).Select(i => new Flow(MadePlants.Id(i - 1), MadePlants.Id(i), 1))],
    };

    /// <summary>Machines of unequal lengths on both sides of one existing aisle, with flows between most pairs.</summary>
    public static Problem DoubleRow(int count, int seed)
    {
        var rng = Rng.For(seed, "double row");
        int[] lengths = [.. Enumerable.Range(0, count).Select(_ => 1 + rng.Below(6))];
        return new()
        {
            Site = new Site(lengths.Sum(), 3) { Aisles = [new(0, 1, lengths.Sum(), 1)] },
            Travel = new Travel(1),
            Departments = [.. lengths.Select((length, i) =>
                Department.Rigid(MadePlants.Id(i), length, 1) with { Turn = false, Doors = [new(length / 2.0, 0)] })],
            Flows = [.. from a in Enumerable.Range(0, count)
                        from b in Enumerable.Range(0, a)
                        where rng.Below(4) > 0
                        select new Flow(MadePlants.Id(a), MadePlants.Id(b), 1 + rng.Below(9))],
        };
    }
}
