using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>That a test found one level better than another. Only <see cref="Of"/> makes one.</summary>
internal sealed record Claim
{
    private Claim(Level better, Level worse, TestOutcome test)
    {
        Better = better;
        Worse = worse;
        Test = test;
    }

    public Level Better { get; }

    public Level Worse { get; }

    public TestOutcome Test { get; }

    /// <summary>The level of another factor that it holds for; null if it holds over all the runs.</summary>
    public string? Where { get; init; }

    /// <summary>Whether a test of means left out more unsolved runs of the better level than of the worse.</summary>
    public bool RestsOnSurvivors =>
        Test is { Aspect: Aspect.Response, IsByRanks: false } && Better.SolvedRate < Worse.SolvedRate;

    /// <summary>Null unless the test is significant. Its direction alone says which level is the better.</summary>
    /// <param name="a">The test's first sample.</param>
    /// <param name="b">Its second.</param>
    /// <param name="direction">Positive if the test found the first higher.</param>
    /// <param name="higherIsBetter">The goal.</param>
    /// <param name="test">What it gave.</param>
    /// <param name="alpha">What p must be below.</param>
    public static Claim? Of(Level a, Level b, int direction, bool higherIsBetter, TestOutcome test, double alpha) =>
        direction == 0 || test.P >= alpha ? null
        : direction > 0 == higherIsBetter ? new(a, b, test)
        : new(b, a, test);
}
