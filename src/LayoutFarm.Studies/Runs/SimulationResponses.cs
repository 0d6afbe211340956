using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>The simulation's figures: columns of <c>runs.csv</c>, and keys of a layout's <c>simulation</c>.</summary>
internal static class SimulationResponses
{
    public static IReadOnlyList<string> Names { get; } = ["mean", "sd", "p95", "cvar95"];

    public static IReadOnlyList<Response> Of(CostSample sample) =>
        [.. Names.Zip([sample.Mean, sample.Sd, sample.P95, sample.Cvar95], (name, value) => new Response(name, value))];
}
