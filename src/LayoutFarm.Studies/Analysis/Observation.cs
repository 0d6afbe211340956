using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>One run. Without a value it is unsolved, however it ended, and ranks below every solution.</summary>
/// <param name="Levels">One for each factor.</param>
/// <param name="Block">Its replicate; without pairing, its number within its cell.</param>
/// <param name="Status">How it ended.</param>
/// <param name="Value">Its response.</param>
internal readonly record struct Observation(IReadOnlyList<string> Levels, int Block, RunStatus Status, double? Value)
{
    /// <summary>What its search spent; zero if that is unknown.</summary>
    public double Evaluations { get; init; }

    /// <summary>How long its search took; zero if that is unknown.</summary>
    public double Seconds { get; init; }

    /// <summary>What it used of a stated budget, in evaluations or processor seconds; null if it broke off.</summary>
    public double? Effort { get; init; }

    /// <summary>Null for the runs of a table.</summary>
    public Terms? Terms { get; init; }

    /// <summary>Equal for runs that share their levels of these factors.</summary>
    public string Key(IReadOnlyList<int> factors) => KeyOf(Levels, factors);

    public static string KeyOf(IReadOnlyList<string> levels, IReadOnlyList<int> factors) =>
        factors is [var only] ? levels[only] : string.Join('\0', factors.Select(factor => levels[factor]));
}
