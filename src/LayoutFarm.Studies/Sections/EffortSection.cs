using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>What a run of each cell spent, in evaluations and in time.</summary>
internal static class EffortSection
{
    /// <param name="results">The runs.</param>
    /// <param name="charts">Their course against the seconds.</param>
    /// <param name="leads">Who is ahead when, in seconds.</param>
    public static Section? Of(StudyResults results, IEnumerable<Chart> charts, LeadTable? leads)
    {
        RunRow[][] cells = [.. results.Runs.Where(run => run.Result.Status != RunStatus.Failed)
            .Where(run => run.Cell.Recipe.Method is not GivenLayout)
            .GroupBy(run => run.Cell.Index, (_, runs) => runs.ToArray())];
        FindingsTable table = new TableBuilder<RunRow[]>(cells)
        {
            { "cell", runs => Phrases.Name(results.Study, runs[0].Cell) },
            { new("evaluations", "evaluations") { Decimals = 0 }, runs => runs.Average(run => run.Result.Evaluations) },
            { new("processorSeconds", "processor seconds"), runs => runs.Average(run => run.Timing.ProcessorSeconds) },
        }.Build("effort", "The effort of an average run");
        return cells is [] ? null : new("effort", "Effort")
        {
            Paragraphs =
            [
                "One method's evaluation may cost ten times another's. Processor seconds are a run's time by the clock, with its "
                + "simulation, times its threads. To hold the levels to equal time, give the budget as a time.",
            ],
            Tables = [.. new[] { table, leads?.Table() }.OfType<FindingsTable>().Select(one => one with { Repeats = false })],
            Charts = [.. charts],
        };
    }
}
