namespace LayoutFarm.Studies.Verdicts;

/// <summary>What one test of two levels gave, significant or not.</summary>
/// <param name="Kind">The test.</param>
/// <param name="Count">The independent units that it saw.</param>
/// <param name="Unit">What they are, such as "seed".</param>
/// <param name="P">Corrected for all pairs, and never below that of the overall test. Null where no test is needed.</param>
internal sealed record TestOutcome(TestKind Kind, int Count, string Unit, double? P)
{
    /// <summary>Whether every unit fell the same way, so that only more units could lower p.</summary>
    public bool PIsLeast { get; init; }

    /// <summary>False if no data of this size, with these ties, could have been significant.</summary>
    public bool CouldTell { get; init; } = true;

    /// <summary>Whether it took each unsolved run as the worst of results.</summary>
    public bool AtWorst { get; init; }

    public bool IsByRanks => Kind is TestKind.Wilcoxon or TestKind.MannWhitney;

    public Aspect Aspect => Kind is TestKind.McNemar or TestKind.Sign or TestKind.Fisher ? Aspect.Feasibility : Aspect.Response;
}

internal enum Aspect
{
    Response,
    Feasibility,
}

internal enum TestKind
{
    /// <summary>Neither level's runs vary.</summary>
    None,
    Anova,
    Tukey,
    StudentT,
    PairedT,
    WelchT,
    Wilcoxon,
    MannWhitney,
    McNemar,
    Sign,
    Fisher,
}
