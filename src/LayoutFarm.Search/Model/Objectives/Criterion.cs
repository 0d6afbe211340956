using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Model.Objectives;

/// <summary>One objective that is a weighted sum of distances: the material handling cost, or a closeness chart.</summary>
/// <param name="Name">The response that reports it.</param>
/// <param name="Legs">Directed: from A to B, which may be one and the same.</param>
internal sealed record Criterion(string Name, PairWeight[] Legs)
{
    /// <summary>The flows, and then each chart in the order in which the problem first names it.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="scale">The worth of the ratings A, E, I, O, U and X.</param>
    public static Criterion[] Of(Problem problem, double[] scale)
    {
        Dictionary<string, int> index = problem.IndexById();
        return
        [
            new(Response.Cost, PairWeight.Legs(problem)),
            .. problem.Closeness.GroupBy(NameOf).Select(chart => new Criterion(chart.Key, [.. chart.SelectMany(BothWays)])),
        ];

        PairWeight[] BothWays(Closeness wish) =>
            [new(index[wish.A], index[wish.B], wish.Rating.On(scale)), new(index[wish.B], index[wish.A], wish.Rating.On(scale))];
    }

    public static string[] Names(Problem problem) => [Response.Cost, .. problem.Closeness.Select(NameOf).Distinct()];

    public double Value(Func<int, int, double> distance) => Legs.Sum(leg => leg.Weight * distance(leg.A, leg.B));

    public IEnumerable<PairWeight> Times(double factor) => Legs.Select(leg => leg.Times(factor));

    private static string NameOf(Closeness wish) => wish.Chart is null ? "closeness" : $"closeness.{wish.Chart}";
}
