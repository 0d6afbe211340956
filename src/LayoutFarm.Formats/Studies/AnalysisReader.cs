using LayoutFarm.Formats.Documents;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>analysis</c>.</summary>
internal static class AnalysisReader
{
    public static AnalysisPlan Read(DocumentNode? analysis, IReadOnlyList<Cell> cells)
    {
        // Where moving costs money, the handling cost alone would reward moving everything.
        bool moves = cells.All(cell => LifeCycleCost.Applies(cell.Problem));
        var usual = new AnalysisPlan { Response = moves ? LifeCycleCost.TotalCostKey : Response.Cost };
        return analysis?.Only("the analysis", "response", "alpha", "goal", "test", "gaps") is null ? usual : new AnalysisPlan
        {
            Response = analysis.Optional("response") is { } response ? ResponseOf(response, cells) : usual.Response,
            Alpha = analysis.Optional("alpha") is { } alpha
                ? AnalysisPlan.RequireAlpha(alpha.Number(), alpha.Place)
                : usual.Alpha,
            Goal = analysis.Optional("goal") is { } goal ? Keyword.Parse<Goal>(goal.Text(), "a goal", goal.Place) : usual.Goal,
            Lead = analysis.Optional("test") is { } test
                ? Keyword.Parse<Lead>(test.Text(), "a kind of test", test.Place)
                : usual.Lead,
            Gaps = analysis.Optional("gaps")?.Choice("a truth value", "true", "false") != "false",
        };
    }

    private static string ResponseOf(DocumentNode node, IReadOnlyList<Cell> cells)
    {
        string name = ResponseNames.Find(node.Text())
            ?? throw node.Error(Suggestion.Unknown(node.Text(), "a response", ResponseNames.All));
        return SimulationResponses.Names.Contains(name) && cells.All(cell => cell.Recipe.Samples == 0)
            ? throw node.Error($"{name} comes from the simulation, but this study simulates nothing. "
                + "Give some flow a distribution, and samples above 0.")
            : name;
    }
}
