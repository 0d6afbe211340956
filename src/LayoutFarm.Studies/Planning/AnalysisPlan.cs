namespace LayoutFarm.Studies;

/// <summary>What a study's cells are compared on, and how strictly.</summary>
internal sealed record AnalysisPlan
{
    public string Response { get; init; } = Search.Response.Cost;

    public double Alpha { get; init; } = 0.05;
}
