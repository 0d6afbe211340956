using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Studies.Runs;

/// <summary>What a worker hands in: the figures and, when it is feasible, the layout.</summary>
internal sealed record RunOutput(RunResult Result, Layout? Layout)
{
    /// <summary>If set, a later submission reuses it only for the program of this <see cref="OutsideProgram.Digest"/>.</summary>
    public string? HoldsFor { get; init; }

    /// <summary>A digest of the code that a program used, if its worker has some that the study was not sent with.</summary>
    public string? WorkerCode { get; init; }

    /// <summary>Completes a run whose islands have stopped: checks the best layout, then simulates its flows.</summary>
    public static RunOutput Of(RunSpec run, IReadOnlyList<IslandOutcome> islands, bool simulate = true)
    {
        Problem problem = run.Recipe.Problem.Problem;
        var best = SearchResult.Of(problem, islands);
        IReadOnlyList<TracePoint>[] traces = run.IsTraced
            ? [.. islands.OrderBy(island => island.Index).Select(island => island.Trace)]
            : [];
        if (best.Evaluation.Violations is [var broken, ..])
        {
            return new(new RunResult(RunStatus.Infeasible, best.Evaluations, [], traces, broken.Message), null);
        }

        IReadOnlyList<Response> simulated = simulate && run.Recipe.Samples > 0
            ? SimulationResponses.Of(FlowSimulation.Run(problem, best.Layout, run.Recipe.Samples, run.Seed))
            : [];
        IEnumerable<Response> figures = best.Evaluation.Figures.Select(figure => new Response(figure.Name, figure.Value));
        Response[] responses = [.. figures.Prepend(new(Response.Cost, best.Evaluation.Cost))
            .Concat(best.Responses).Concat(simulated).DistinctBy(response => response.Name)];
        return new(new RunResult(RunStatus.Feasible, best.Evaluations, responses, traces, null), best.Layout);
    }
}
