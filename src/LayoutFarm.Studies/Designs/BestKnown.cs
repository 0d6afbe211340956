namespace LayoutFarm.Studies.Designs;

/// <summary>The best values that anyone has found for some problems, from which gaps are measured.</summary>
/// <param name="Factor">The position of the factor of the problems; null where there is one problem and no such factor.</param>
/// <param name="Values">By the problem's level. Not every problem needs one.</param>
internal sealed record BestKnown(int? Factor, IReadOnlyDictionary<string, double> Values)
{
    public string ProblemOf(IReadOnlyList<string> levels) => Factor is { } factor ? levels[factor] : Values.Keys.Single();

    public double? Of(string problem) => Values.TryGetValue(problem, out double value) ? value : null;
}
