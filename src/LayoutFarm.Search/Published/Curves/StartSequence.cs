using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>The sequence that a descent starts from. It does not depend on the curve, so runs with one seed are paired.</summary>
internal static class StartSequence
{
    public static int[] For(SearchTask task, PairWeight[] pairs, int restart)
    {
        int[] random = Rng.For(task.Seed, "start sequence", restart).Permutation(task.Problem.Departments.Count);
        return (task.Settings.Get(CurveDescentMethod.Start), restart) switch
        {
            (StartRule.Listed, 0) => [.. random.Order()],
            (StartRule.Enhanced, _) => Enhanced(random, pairs, fromMostRelated: restart == 0),
            _ => random,
        };
    }

    // The most related department comes first, and each later one is the most related to the one before. The random
    // order breaks ties, and gives a restart another first department.
    private static int[] Enhanced(int[] random, PairWeight[] pairs, bool fromMostRelated)
    {
        ILookup<int, PairWeight> partners = pairs
            .Concat(pairs.Select(pair => pair with { A = pair.B, B = pair.A }))
            .ToLookup(pair => pair.A);
        List<int> sequence = [fromMostRelated ? random.MaxBy(i => partners[i].Sum(pair => pair.Weight)) : random[0]];
        List<int> left = [.. random];
        while (left.Remove(sequence[^1]) && left.Count > 0)
        {
            Dictionary<int, double> weights = partners[sequence[^1]].ToDictionary(pair => pair.B, pair => pair.Weight);
            sequence.Add(left.MaxBy(weights.GetValueOrDefault));
        }

        return [.. sequence];
    }
}

internal enum StartRule
{
    Random,
    Enhanced,
    Listed,
}
