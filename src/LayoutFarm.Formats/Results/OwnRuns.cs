using LayoutFarm.Formats.Tables;
using LayoutFarm.Search;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Results;

/// <summary>What is known without asking about the <c>runs.csv</c> of a study.</summary>
internal static class OwnRuns
{
    // The factors stand before these, and the responses after.
    private static readonly string[] Middle = [RunFiles.Replicate, "seed", RunFiles.Feasible];

    private static readonly string[] Maximised =
        [RelayoutSavings.Saving, RelayoutSavings.NetSaving, "auf", "dominantProbability"];

    /// <summary>The columns that say which run a row is; null if no study wrote the table.</summary>
    public static SheetCell[]? Design(SheetTable table)
    {
        string[] headings = [.. table.Headings.Select(heading => heading.Text)];
        int middle = headings.AsSpan().IndexOf(Middle);
        return middle >= 0 && headings.Contains(ResponseNames.Evaluations) && headings.Contains(RunFiles.Status)
            ? [.. table.Headings.Take(middle + Middle.Length - 1)]
            : null;
    }

    /// <summary>Null for a figure that a program reports under a name of its own.</summary>
    public static Goal? GoalOf(string response) => ResponseNames.Find(response.Replace("Result", "")) is not { } name ? null
        : Maximised.Contains(name) ? Goal.Max
        : Goal.Min;
}
