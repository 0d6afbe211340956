using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Results;

/// <summary>What the aggregator gathers, and all that the analysis and the result files are made from.</summary>
/// <param name="Study">The study as last submitted.</param>
/// <param name="Runs">The stored runs, ordered by cell and then by replicate.</param>
/// <param name="Best">Each cell's feasible run of lowest <see cref="AnalysisSpec.Score"/>; the earliest among equals.</param>
/// <param name="Complete">False while runs are missing: the results are then marked as partial.</param>
internal sealed record StudyResults(Study Study, IReadOnlyList<RunRow> Runs, IReadOnlyList<BestRun> Best, bool Complete)
{
    /// <summary>Every round that the schedule has given, the unfinished one too.</summary>
    public IReadOnlyList<Round> Rounds { get; init; } = [];

    /// <summary>For each cell with runs under way, the best feasible layout that any of them has saved so far.</summary>
    public IReadOnlyList<BestRun> Unfinished { get; init; } = [];

    /// <summary>Every feasible run with its layout, if the study asks for them.</summary>
    public IReadOnlyList<BestRun> EveryLayout { get; init; } = [];

    /// <summary>The study's cells and those that later rounds added, in index order.</summary>
    public IReadOnlyList<Cell> Cells => [.. Study.Cells
        .Concat(Rounds.SelectMany(round => round.Ranges).Select(range => range.Cell))
        .DistinctBy(cell => cell.Index)
        .OrderBy(cell => cell.Index)];
}

/// <summary>One row of <c>runs.csv</c> and of <c>timings.csv</c>.</summary>
internal sealed record RunRow(Cell Cell, int Replicate, long Seed, RunResult Result, RunTiming Timing)
{
    /// <summary>Whether a response is a wait, and the vehicles that it is about could not keep up.</summary>
    public bool IsOverloaded(string response) =>
        FleetResponses.IsWait(response) && Result[FleetResponses.Beside(response, FleetResponses.Overloaded)] == 1;

    /// <inheritdoc cref="AnalysisSpec.Score"/>
    public double Score(AnalysisSpec spec) => spec.Score(Cell.Recipe, Result);

    /// <inheritdoc cref="AnalysisSpec.ValueOf"/>
    public double? Value(AnalysisSpec spec) => spec.ValueOf(Cell.Recipe, Result, Timing);
}

internal sealed record BestRun(RunRow Run, Layout Layout)
{
    /// <inheritdoc cref="RunOutput.Front"/>
    public IReadOnlyList<Layout> Front { get; init; } = [];
}
