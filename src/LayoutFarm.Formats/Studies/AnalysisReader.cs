using LayoutFarm.Formats.Documents;
using LayoutFarm.Search;
using LayoutFarm.Statistics;
using LayoutFarm.Studies;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>analysis</c>.</summary>
internal static class AnalysisReader
{
    public static AnalysisPlan Read(Node? analysis, IReadOnlyList<Cell> cells)
    {
        // Where moving costs money, the handling cost alone would reward moving everything.
        var usual = new AnalysisPlan { Response = cells.All(cell => LifeCycleCost.Applies(cell.Problem)) ? LifeCycleCost.TotalCostKey : Response.Cost };
        return analysis?.Only("the analysis", "response", "alpha", "goal", "test", "gaps") is null ? usual : new AnalysisPlan
        {
            Response = analysis.Optional("response") is { } response ? ResponseOf(response, cells) : usual.Response,
            Alpha = analysis.Optional("alpha") is { } alpha ? AnalysisPlan.RequireAlpha(alpha.Number(), alpha.Place) : usual.Alpha,
            Maximise = analysis.Optional("goal")?.Choice("a goal", "min", "max") == "max",
            Lead = Enum.Parse<Lead>(analysis.Optional("test")?.Choice("a kind of test", "auto", "anova", "ranks") ?? "auto", ignoreCase: true),
            Gaps = analysis.Optional("gaps")?.Choice("a truth value", "true", "false") != "false",
        };
    }

    private static string ResponseOf(Node node, IReadOnlyList<Cell> cells)
    {
        string name = ResponseNames.Find(node.Text()) ?? throw node.Error(Suggestion.Unknown(node.Text(), "a response", ResponseNames.All));
        return SimulationResponses.Names.Contains(name) && cells.All(cell => cell.Recipe.Samples == 0)
            ? throw node.Error($"{name} comes from the simulation, but this study simulates nothing. Give some flow a distribution, "
                + "and samples above 0.")
            : name;
    }
}
