namespace LayoutFarm.Search.Model.Kernels;

/// <summary>What each unit of distance between two departments costs. A negative weight pushes them apart.</summary>
/// <param name="A">The position of one department in its problem.</param>
/// <param name="B">The position of the other. In a leg, the trip goes to it.</param>
/// <param name="Weight">Once merged, the sum over both directions.</param>
internal readonly record struct PairWeight(int A, int B, double Weight)
{
    /// <summary>The weights whose weighted distances add up to the material handling cost.</summary>
    public static PairWeight[] OfFlows(Problem problem) => Merge(Legs(problem));

    /// <summary>One weight for each flow, directed from A to B.</summary>
    public static PairWeight[] Legs(Problem problem) =>
        [.. problem.Legs(flow => flow.Load).Select(leg => new PairWeight(leg.From, leg.To, leg.Figure))];

    /// <summary>One entry for each pair that has any weight, in order, from entries in either direction.</summary>
    public static PairWeight[] Merge(IEnumerable<PairWeight> entries) => [.. entries
        .Where(entry => entry.A != entry.B)
        .GroupBy(entry => (A: Math.Min(entry.A, entry.B), B: Math.Max(entry.A, entry.B)))
        .OrderBy(pair => pair.Key)
        .Select(pair => new PairWeight(pair.Key.A, pair.Key.B, pair.Sum(entry => entry.Weight)))
        .Where(pair => pair.Weight != 0)];

    public int Other(int department) => department == A ? B : A;

    public PairWeight Times(double factor) => this with { Weight = Weight * factor };

    /// <summary>The weights as shares of their total size, which is taken as one where there are none.</summary>
    public static PairWeight[] Shares(PairWeight[] weights, out double total)
    {
        double sum = weights.Length > 0 ? weights.Sum(pair => Math.Abs(pair.Weight)) : 1;
        total = sum;
        return [.. weights.Select(pair => pair with { Weight = pair.Weight / sum })];
    }
}
