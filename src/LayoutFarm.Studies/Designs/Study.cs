using LayoutFarm.Numerics;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>A checked experiment: every combination of its factors' levels is a cell, and each cell is replicated.</summary>
internal sealed record Study
{
    public required string Name { get; init; }

    public required long Seed { get; init; }

    public required int Replicates { get; init; }

    /// <summary>Whether replicate r has one seed in every cell, which makes replicates blocks.</summary>
    public bool Paired { get; init; } = true;

    public required IReadOnlyList<Factor> Factors { get; init; }

    /// <summary>The full factorial, with the last factor varying fastest. With no factors there is one cell.</summary>
    public required IReadOnlyList<Cell> Cells { get; init; }

    /// <summary>False when each cell has its method's default budget.</summary>
    public bool SetsBudget { get; init; }

    /// <summary>Whether the results have every run's layout, and not only each cell's best.</summary>
    public bool KeepsEveryLayout { get; init; }

    public bool HasPrograms => Cells.Any(cell => cell.Recipe.Program is not null);

    public AnalysisSpec Analysis { get; init; } = new();

    public ISchedule Schedule { get; init; } = new FixedSchedule();

    /// <summary>The study file as it was written, for the report.</summary>
    public string? Text { get; init; }

    /// <summary>The files that it was read from.</summary>
    public StudyBundle? Bundle { get; init; }

    /// <summary>Whether this is the other study with at most more replicates or levels, whatever either calls them.</summary>
    public bool Includes(Study other) =>
        Replicates >= other.Replicates
        && Schedule.Search == other.Schedule.Search
        && Schedule.MostRuns(this) >= other.Schedule.MostRuns(other)
        && !other.Cells.Select(cell => other.Run(cell, 1).Key).Except(Cells.Select(cell => Run(cell, 1).Key)).Any();

    /// <summary>The run of a cell in a replicate, which counts from 1.</summary>
    public RunSpec Run(Cell cell, int replicate)
    {
        IEnumerable<string> levels = Factors.Zip(cell.Levels, (factor, level) => $"\n{factor.Name}={level}");
        string purpose = Paired ? "replicate" : string.Concat(levels.Order(StringComparer.Ordinal));

        // Fifteen digits at most, which R, pandas and spreadsheets all keep exactly.
        return new RunSpec(cell.Recipe, replicate, (long)(Rng.For(Seed, purpose, replicate).Next() >> 16));
    }
}
