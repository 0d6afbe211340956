namespace LayoutFarm.Studies.Runs;

/// <summary>One run to do. Its result is a pure function of the recipe and the seed.</summary>
internal sealed record RunSpec(Recipe Recipe, int Replicate, long Seed)
{
    /// <summary>Convergence is kept for this many replicates: enough to plot, and bounded in a large study.</summary>
    public const int TracedReplicates = 30;

    public RunKey Key => new(Recipe.Key, Seed);
}

/// <summary>Names a run's result in the journal, whichever cell or study asked for it.</summary>
internal readonly record struct RunKey(string Recipe, long Seed);
