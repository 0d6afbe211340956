using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Studies.Runs;

/// <summary>What a worker hands in: the figures and, when it is feasible, the layout.</summary>
internal sealed record RunOutput(RunResult Result, Layout? Layout)
{
    /// <summary>If set, a later submission reuses it only for the program of this <see cref="OutsideProgram.Digest"/>.</summary>
    public string? HoldsFor { get; init; }

    /// <summary>A digest of the code that a program used, if its worker has some that the study was not sent with.</summary>
    public string? WorkerCode { get; init; }

    /// <summary>The layouts that go with <see cref="RunResult.Front"/>.</summary>
    public IReadOnlyList<Layout> Front { get; init; } = [];

    /// <summary>
    /// Completes a run whose islands have stopped: checks the best layout, then simulates its flows and vehicles.
    /// </summary>
    public static RunOutput Of(RunSpec run, IReadOnlyList<IslandOutcome> islands, bool simulate = true)
    {
        Problem problem = run.Recipe.Problem.Problem;
        if (run.Recipe.Objectives is not []
            && FrontResult.Of(new(problem, run.Recipe.Objectives, run.Recipe.Settings), islands) is { Members: not [] } front)
        {
            return Of(problem, front);
        }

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
        IEnumerable<Response> ofFleet =
            simulate && run.Recipe.Hours > 0 ? FleetResponses.Of(problem, best.Layout, run.Recipe.Hours, run.Seed) : [];
        Response[] responses = Responses(best.Evaluation, [.. ofFleet, .. best.Responses, .. simulated]);
        return new(new RunResult(RunStatus.Feasible, best.Evaluations, responses, traces, null), best.Layout);
    }

    // The knee stands for the front wherever one layout is shown.
    private static RunOutput Of(Problem problem, FrontResult front)
    {
        (Layout layout, double[] values) = front.Members[front.Shortlist.Knee ?? 0];
        Response[] own =
            [.. front.Objectives.Zip(values, (name, value) => new Response(name, value)),
                new(ResponseNames.Members, front.Members.Count)];
        var result =
            new RunResult(RunStatus.Feasible, front.Evaluations, Responses(Evaluator.Evaluate(problem, layout), own), [], null)
            {
                Front = [.. front.Members.Select(member => member.Values)],
            };
        return new(result, layout) { Front = [.. front.Members.Select(member => member.Layout)] };
    }

    private static Response[] Responses(Evaluation evaluation, Response[] others) => [.. evaluation.Figures
        .Select(figure => new Response(figure.Name, figure.Value)).Prepend(new(Response.Cost, evaluation.Cost))
        .Concat(others).DistinctBy(response => response.Name)];
}
