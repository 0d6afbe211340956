namespace LayoutFarm.Studies;

/// <summary>What a study's cells are compared on, and how strictly.</summary>
internal sealed record AnalysisPlan
{
    public string Response { get; init; } = Search.Response.Cost;

    public double Alpha { get; init; } = 0.05;

    /// <summary>Whether more of the response is better.</summary>
    public bool Maximise { get; init; }

    /// <summary>Orders a cell's feasible runs, lowest first. Runs without the response are ordered by cost.</summary>
    public double Score(RunResult run) =>
        (Maximise ? -run[Response] : run[Response]) ?? run[Search.Response.Cost] ?? double.PositiveInfinity;
}
