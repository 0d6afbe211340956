using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>What the tests of one set of runs say of two levels.</summary>
/// <param name="Response">The test of their results; null if none could take them.</param>
/// <param name="Claims">At most one on the response, and one on feasibility.</param>
internal sealed record PairEvidence(TestOutcome? Response, IReadOnlyList<Claim> Claims)
{
    /// <summary>Holds the true mean of the second level less that of the first, for all pairs at once.</summary>
    public Lazy<Interval?> Difference { get; init; } = new(() => null);
}
