using System.Collections.Immutable;

namespace LayoutFarm.Farm;

/// <summary>How far a study has come. It follows from the stored runs alone, so it is never journalled.</summary>
/// <param name="Study">The study as last submitted.</param>
/// <param name="Rounds">Those decided so far.</param>
/// <param name="Missing">What the last of them still lacks. After <see cref="Advance"/>, nothing means complete.</param>
/// <param name="Tally">Counts the runs of all those rounds but the missing ones.</param>
internal sealed record StudyCourse(Study Study, ImmutableList<Round> Rounds, IReadOnlyList<RunSpec> Missing, Tally Tally)
{
    public static StudyCourse Start(Study study) => new(study, [], [], new Tally(study.Schedule.MostRuns(study)));

    /// <summary>Goes on to the first round that lacks a run.</summary>
    public StudyCourse Advance(StoredRuns stored)
    {
        StudyCourse course = Await(Missing, stored, reused: false);
        while (course.Missing.Count == 0)
        {
            if (Study.Schedule.Next(Study, course.Rounds, stored) is not { } round)
            {
                return course with { Tally = course.Tally with { Total = course.Tally.Done } };
            }

            // Cells that share a recipe share their runs, which then count once.
            RunSpec[] runs = [.. round.Runs().Select(run => Study.Run(run.Cell, run.Replicate)).DistinctBy(run => run.Key)];
            Tally tally = course.Tally with { Total = course.Tally.Total - round.RunCount + runs.Length };
            course = (course with { Rounds = course.Rounds.Add(round), Tally = tally }).Await(runs, stored, reused: true);
        }

        return course;
    }

    /// <summary>The stored runs of its rounds, with the best layout of each cell.</summary>
    public StudyResults Results(StoredRuns stored)
    {
        RunRow[] rows =
        [
            .. from planned in Rounds.SelectMany(round => round.Runs())
               let run = Study.Run(planned.Cell, planned.Replicate)
               let entry = stored.Find(run.Key)
               where entry is not null
               orderby planned.Cell.Index, planned.Replicate
               select new RunRow(planned.Cell, planned.Replicate, run.Seed, entry.Result, entry.Timing),
        ];
        BestRun[] best = [.. rows
            .Where(row => row.Result.Status == RunStatus.Feasible)
            .GroupBy(row => row.Cell.Index, (_, cell) => cell.MinBy(row => Study.Analysis.Score(row.Result))!)
            .Select(row => new BestRun(row, stored.Layout(new RunKey(row.Cell.Recipe.Key, row.Seed))!))];
        return new StudyResults(Study, rows, best, Complete: Missing.Count == 0) { Rounds = Rounds };
    }

    private StudyCourse Await(IReadOnlyList<RunSpec> runs, StoredRuns stored, bool reused) => this with
    {
        Missing = [.. runs.Where(run => stored.Find(run.Key) is null)],
        Tally = runs.Select(run => stored.Find(run.Key)).OfType<LedgerEntry>()
            .Aggregate(Tally, (tally, entry) => tally.Add(entry.Result, reused)),
    };
}
