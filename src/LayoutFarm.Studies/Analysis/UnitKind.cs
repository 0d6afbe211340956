namespace LayoutFarm.Studies.Analysis;

/// <summary>What the tests of a ranking take as independent of each other.</summary>
internal enum UnitKind
{
    /// <summary>Runs that are not paired. Each is compared only with runs of its own stratum.</summary>
    Runs,

    /// <summary>Runs that share a seed are not independent, so a block gives one value: its mean over the strata.</summary>
    Blocks,

    /// <summary>The strata themselves, as Demšar (2006) compares methods over data sets.</summary>
    Strata,
}
