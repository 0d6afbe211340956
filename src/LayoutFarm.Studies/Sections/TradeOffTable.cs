using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>Where cells minimise different things, what each reaches in all of them.</summary>
internal static class TradeOffTable
{
    private static readonly string[] Figures =
        [Response.Cost, LifeCycleCost.TotalCostKey, Objective.Tlc, "closeness", "sd", "cvar95"];

    /// <summary>Null unless the runs have several figures to weigh.</summary>
    public static FindingsTable? Of(StudyResults results)
    {
        RunRow[][] cells = [.. results.Runs.GroupBy(run => run.Cell.Index, (_, runs) => runs.ToArray())];
        string[] names = [.. results.Runs.SelectMany(run => run.Result.Responses, (_, response) => response.Name).Distinct()
            .Where(name => Figures.Contains(name.Split('.')[0]))];
        var table = new TableBuilder<RunRow[]>(cells) { { "cell", runs => Phrases.Name(results.Study, runs[0].Cell) } };
        foreach (string name in names)
        {
            table.Add(new(name, $"mean {name}"), runs => runs.Average(run => run.Result[name]));
        }

        return names.Length > 1 && results.Cells.Any(cell => cell.Recipe is { Objective.IsCost: false, Objectives: [] })
            ? table.Build("tradeOff", "Each cell by every figure that some cell minimises")
            : null;
    }
}
