using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>
/// All that is known of two levels, and the one place that decides whether either may be called the better. That takes a claim
/// over all the runs which no other claim contradicts.
/// </summary>
/// <param name="First">The level that the other is held against.</param>
/// <param name="Second">The other.</param>
/// <param name="Overall">From all their runs together.</param>
internal sealed record Matchup(Level First, Level Second, PairEvidence Overall)
{
    /// <summary>Claims that hold for one level of another factor, such as one problem.</summary>
    public IReadOnlyList<Claim> Local { get; init; } = [];

    /// <summary>From the test with the problems as its units, which settles a pair that each win on some.</summary>
    public PairEvidence? OverProblems { get; init; }

    /// <summary>Whether a level never ran on some problem that the other ran on.</summary>
    public Func<Level, Level, bool> Skips { get; init; } = (_, _) => false;

    /// <summary>The claim by which one level is the better; null if neither is.</summary>
    public Claim? Deciding => Partial is null ? Standing : null;

    /// <summary>A claim that would decide, but for a level that lacks problems. It may have failed on just those.</summary>
    public Claim? Partial => Standing is { } claim && Skips(Own(claim.Better), Own(claim.Worse)) ? claim : null;

    /// <summary>Whether one level has the better results, and the other is feasible more often.</summary>
    public bool IsTradeOff => Disagree(Overall.Claims) || Overall.Claims is [{ RestsOnSurvivors: true }];

    /// <summary>Whether each level is the better somewhere.</summary>
    public bool IsReversed => !IsTradeOff && Disagree(Overall.Claims.Concat(Local));

    public bool FirstWins => Deciding?.Better.Key == First.Key;

    public bool SecondWins => Deciding?.Better.Key == Second.Key;

    /// <summary>Whether the second goes first: it wins, or its results are the better even with its unsolved runs last.</summary>
    public bool SecondLeads => SecondWins || (IsTradeOff && Overall.Claims.Any(claim =>
        claim is { Test.Aspect: Aspect.Response, RestsOnSurvivors: false } && claim.Better.Key == Second.Key));

    /// <summary>The test behind the verdict on the second level.</summary>
    public TestOutcome? Test => Deciding?.Test ?? (IsReversed ? OverProblems?.Response : Overall.Response);

    /// <summary>That on the second level, where the first leads the ranking.</summary>
    public Verdict Verdict => FirstWins ? Verdict.Worse
        : SecondWins || IsTradeOff || IsReversed || Partial is not null ? Verdict.Mixed
        : Overall.Response is { CouldTell: true } ? Verdict.Tied
        : Verdict.Untested;

    public IEnumerable<Claim> Claims => Overall.Claims.Concat(IsReversed ? OverProblems?.Claims ?? [] : []).Concat(Local);

    private Claim? Standing => IsTradeOff ? null
        : IsReversed ? OverProblems?.Claims.FirstOrDefault(claim => !claim.RestsOnSurvivors && !LostOnFeasibility(claim.Better))
        : Overall.Claims.FirstOrDefault(claim => !claim.RestsOnSurvivors);

    private static bool Disagree(IEnumerable<Claim> claims) => claims.DistinctBy(claim => claim.Better.Key).Skip(1).Any();

    // The test over the problems has levels of its own.
    private Level Own(Level level) => level.Key == First.Key ? First : Second;

    private bool LostOnFeasibility(Level level) =>
        Overall.Claims.Any(claim => claim.Test.Aspect == Aspect.Feasibility && claim.Worse.Key == level.Key);
}
