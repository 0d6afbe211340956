using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Studies.Tuning;

/// <summary>Settings that have been tried on the training problems.</summary>
/// <param name="Number">From 1, in the order of their first runs. The defaults come first.</param>
/// <param name="Values">One for each parameter.</param>
internal sealed record Candidate(int Number, IReadOnlyList<string> Values)
{
    /// <summary>By training problem, where it has run on one.</summary>
    public Dictionary<int, Cell> Cells { get; } = [];

    /// <summary>Its stored runs, each with its response if it has one. Lower is better.</summary>
    public List<(int Problem, double? Value)> Runs { get; } = [];
}
