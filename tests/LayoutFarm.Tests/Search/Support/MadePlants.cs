using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Search.Support;

/// <summary>Seeded problems of each kind.</summary>
internal static class MadePlants
{
    public static string Id(int i) => $"d{i}";

    /// <summary>Departments of these areas with random flows between about half of the ordered pairs.</summary>
    public static Problem WithAreas(Site site, double[] areas, int seed = 1, double? maxAspectRatio = null)
    {
        var rng = Rng.For(seed, "flows");
        return new Problem
        {
            Site = site,
            Departments = [.. areas.Select((area, i) => new Department(Id(i), area) { MaxAspectRatio = maxAspectRatio })],
            Flows = [.. Pairs(areas.Length)
                .Where(pair => pair.A != pair.B && rng.Coin())
                .Select(pair => new Flow(Id(pair.A), Id(pair.B), 1 + rng.Below(20)))],
        };
    }

    public static Problem Unequal(int seed = 1) =>
        WithAreas(new Site(12, 9), [20, 6, 14, 9, 12, 16, 8, 11], seed, maxAspectRatio: 5);

    /// <summary>Five departments that cost money to move, and a new one for which floor is free.</summary>
    public static Problem Running()
    {
        Problem plant = WithAreas(new Site(12, 9), [20, 16, 12, 15, 12, 9], maxAspectRatio: 5);
        return plant with
        {
            Departments = [.. plant.Departments.Select(department => department with { MoveCost = 40 })],
            Current = [new("d0", 0, 0, 4, 5), new("d1", 0, 5, 4, 4), new("d2", 4, 0, 3, 4), new("d3", 4, 4, 3, 5),
                new("d4", 8, 0, 4, 3)],
        };
    }

    public static Problem Squares(int columns, int rows, int seed = 1, int spare = 0) =>
        WithAreas(new Site(columns, rows), [.. Enumerable.Repeat(1.0, columns * rows - spare)], seed, maxAspectRatio: 1);

    /// <summary>Asymmetric, with diagonals.</summary>
    public static Problem Assignment(int n, int seed = 1, double scale = 1)
    {
        var rng = Rng.For(seed, "assignment");
        return WithAreas(new Site(n, 1), [.. Enumerable.Repeat(1.0, n)]) with
        {
            Flows = [.. Pairs(n).Select(pair => new Flow(Id(pair.A), Id(pair.B), scale * rng.Below(30)))],
            LocationDistances = [.. Pairs(n).Select(_ => scale * rng.Below(30)).Chunk(n)],
        };
    }

    /// <summary>Adds a chart with a random letter for about half of the pairs.</summary>
    public static Problem Rated(this Problem problem, string chart = null)
    {
        var rng = Rng.For(problem.Closeness.Count, "ratings");
        IEnumerable<Closeness> wishes = Pairs(problem.Departments.Count)
            .Where(pair => pair.A < pair.B && rng.Coin())
            .Select(pair =>
                new Closeness(Id(pair.A), Id(pair.B), Rating.OfLetter(Rating.Letters[rng.Below(6)])) { Chart = chart });
        return problem with { Closeness = [.. problem.Closeness, .. wishes] };
    }

    public static IEnumerable<(int A, int B)> Pairs(int n) => Enumerable.Range(0, n * n).Select(at => (at / n, at % n));

    public static IEnumerable<int[]> Permutations(int n) => n == 0
        ? [[]]
        : Permutations(n - 1).SelectMany(shorter =>
            Enumerable.Range(0, n).Select(at => (int[])[.. shorter[..at], n - 1, .. shorter[at..]]));
}
