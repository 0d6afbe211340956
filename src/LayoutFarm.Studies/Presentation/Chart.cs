using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Studies.Presentation;

/// <summary>What a figure shows, apart from how it is drawn.</summary>
/// <param name="Key">The name of its file; unique in a study.</param>
/// <param name="Title">Its caption.</param>
internal abstract record Chart(string Key, string Title);

/// <summary>Points or lines over two numeric axes.</summary>
internal sealed record XyChart(string Key, string Title, string XLabel, string YLabel, IReadOnlyList<ChartSeries> Series)
    : Chart(Key, Title)
{
    public bool LogX { get; init; }

    public bool LogY { get; init; }

    /// <summary>When given, the names that x = 0, 1, 2 and so on stand for.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>One box with its points for each level, from the top down.</summary>
internal sealed record BoxChart(string Key, string Title, string XLabel, string YLabel, IReadOnlyList<BoxRow> Rows)
    : Chart(Key, Title);

internal sealed record BoxRow(string Name, Summary Values, bool Leads);

/// <summary>One estimate with its interval for each level, from the top down.</summary>
internal sealed record IntervalChart(string Key, string Title, string XLabel, string YLabel, IReadOnlyList<IntervalRow> Rows)
    : Chart(Key, Title);

internal sealed record IntervalRow(string Name, double Estimate, Interval Interval, bool Leads);

/// <summary>Demšar's critical-difference diagram.</summary>
/// <param name="Key">The name of its file.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Levels">From the best mean rank to the worst.</param>
/// <param name="Bars">Spans of those levels that cannot be told apart.</param>
/// <param name="CriticalDifference">The length of the ruler, in ranks.</param>
internal sealed record RankDiagram(
    string Key, string Title, IReadOnlyList<(string Name, double MeanRank)> Levels, IReadOnlyList<(int First, int Last)> Bars,
    double CriticalDifference)
    : Chart(Key, Title);

/// <summary>The drawing of a run's layout.</summary>
internal sealed record LayoutChart(string Key, string Title, BestRun Best) : Chart(Key, Title);

/// <summary>Marks in one colour, under one name in the legend.</summary>
internal sealed record ChartSeries(string Name, IReadOnlyList<ChartPoint> Points)
{
    public bool Line { get; init; }

    public bool Markers { get; init; } = true;
}

/// <summary>A point, which may have a short label and a range of y that is shaded along its series.</summary>
internal sealed record ChartPoint(double X, double Y, string? Label = null, (double Low, double High)? Band = null);
