using LayoutFarm.Numerics;

namespace LayoutFarm.Benchmarks;

internal static class RandomPlant
{
    /// <summary>A full square site. Flows join every pair if it is dense, and else about two for each department.</summary>
    public static Problem Of(int departments, bool dense)
    {
        var rng = new Rng(1);
        Department[] all =
            [.. Enumerable.Range(0, departments).Select(i => new Department($"D{i}", 10 + rng.Below(40)) { MaxAspectRatio = 4 })];
        double side = Math.Sqrt(all.Sum(department => department.Area));
        return new Problem
        {
            Site = new Site(side, side),
            Departments = all,
            Flows = [..
                from a in Enumerable.Range(0, departments)
                from b in Enumerable.Range(0, a)
                where dense || rng.Below(departments) < 4
                select new Flow(all[a].Id, all[b].Id, 1 + rng.Below(99))],
        };
    }
}
