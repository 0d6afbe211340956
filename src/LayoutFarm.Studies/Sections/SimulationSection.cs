using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>What the layouts of each cell cost when the flows vary.</summary>
internal static class SimulationSection
{
    public static Section? Of(StudyResults results)
    {
        RunRow[][] cells = [.. results.Runs.Where(run => run.Result[SimulationResponses.Names[0]] is not null)
            .GroupBy(run => run.Cell.Index, (_, runs) => runs.ToArray())];
        if (cells is [])
        {
            return null;
        }

        var table = new TableBuilder<RunRow[]>(cells)
        {
            { "cell", runs => Phrases.Name(results.Study, runs[0].Cell) },
            { "layouts", runs => runs.Length },
        };
        foreach (string name in SimulationResponses.Names)
        {
            table.Add(name, runs => runs.Average(run => run.Result[name]));
        }

        string draws = Figure.Whole(cells.Max(runs => runs[0].Cell.Recipe.Samples));
        return new("simulation", "Simulation")
        {
            Paragraphs =
            [
                $"Each run's layout was costed under {draws} draws of the uncertain flows. Over those draws, mean is its average "
                + "cost and sd the standard deviation; 5% of them cost more than p95, and cvar95 is the average of that worst "
                + "5%. The table averages each figure over a cell's layouts. To test one, name it as analysis.response.",
            ],
            Tables = [table.Build("simulation", "Simulated cost of each cell's layouts")],
        };
    }
}
