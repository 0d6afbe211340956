using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>One run to do. Its result is a pure function of the recipe and the seed.</summary>
internal sealed record RunSpec(Recipe Recipe, int Replicate, long Seed)
{
    public RunKey Key => new(Recipe.Key, Seed);

    public bool IsTraced => Replicate <= Recipe.Traces.Replicates;

    public SearchTask Task => Recipe.Task(Seed) with { TracePoints = IsTraced ? Recipe.Traces.Points : 0 };
}

/// <summary>Names a run's result in the journal, whichever cell or study asked for it.</summary>
internal readonly record struct RunKey(string Recipe, long Seed);
