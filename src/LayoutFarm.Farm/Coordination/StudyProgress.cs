using System.Collections.Immutable;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>How far a study has come. It follows from the stored runs and rounds.</summary>
/// <param name="Study">The study as last submitted.</param>
/// <param name="Rounds">Those decided so far.</param>
/// <param name="Missing">What the last of them still lacks. After <see cref="Advance"/>, nothing means complete.</param>
/// <param name="Counts">Counts the runs of all those rounds but the missing ones.</param>
internal sealed record StudyProgress(Study Study, ImmutableList<Round> Rounds, IReadOnlyList<RunSpec> Missing, RunCounts Counts)
{
    /// <summary>The rounds that the journal had when this began.</summary>
    public RoundsAdded Recorded { get; private init; } = RoundsAdded.None;

    /// <summary>The most threads that any of the counted runs had.</summary>
    public int ThreadsPerRun { get; private init; }

    /// <summary>The first of the counted runs that failed.</summary>
    public FailedRun[] Failures { get; private init; } = [];

    /// <summary>After <see cref="Advance"/>, the rounds for the journal.</summary>
    public RoundsAdded Plan => RoundsAdded.Of(Study, Rounds, final: Missing.Count == 0);

    public static StudyProgress Start(Study study, RoundsAdded? recorded = null) =>
        new(study, [], [], new RunCounts(study.Schedule.MostRuns(study))) { Recorded = recorded ?? RoundsAdded.None };

    /// <summary>Goes on to the first round that lacks a run.</summary>
    public StudyProgress Advance(StoredRuns stored)
    {
        StudyProgress progress = Await(Missing, stored, reused: false);
        while (progress.Missing.Count == 0)
        {
            Round? decided = Study.Schedule.Next(Study, progress.Rounds, stored);
            if (Recorded.Overrule(Study, progress.Rounds.Count, decided) is not { } round)
            {
                return progress with { Counts = progress.Counts with { Total = progress.Counts.Done } };
            }

            // Cells that share a recipe share their runs, which then count once.
            RunSpec[] runs = [.. round.Runs().Select(run => Study.Run(run.Cell, run.Replicate)).DistinctBy(run => run.Key)];
            RunCounts counts = progress.Counts with { Total = progress.Counts.Total - round.RunCount + runs.Length };
            progress = (progress with { Rounds = progress.Rounds.Add(round), Counts = counts }).Await(runs, stored, reused: true);
        }

        return progress;
    }

    /// <summary>The stored runs of its rounds, with the best layout of each cell.</summary>
    public StudyResults Results(StoredRuns stored)
    {
        RunRow[] rows = FrontScores.AddTo(Study,
        [
            .. from planned in Rounds.SelectMany(round => round.Runs())
               let run = Study.Run(planned.Cell, planned.Replicate)
               let entry = stored.Find(run.Key)
               where entry is not null
               orderby planned.Cell.Index, planned.Replicate
               select new RunRow(planned.Cell, planned.Replicate, run.Seed, entry.Result, entry.Timing),
        ]);
        BestRun[] best = [.. rows
            .Where(row => row.Result.Status == RunStatus.Feasible)
            .GroupBy(row => row.Cell.Index, (_, cell) => cell.MinBy(row => row.Score(Study.Analysis))!)
            .Select(WithLayout)];

        // In the journal's order, each of its events is read once.
        IEnumerable<RunRow> kept = rows.Where(row => Study.KeepsEveryLayout && row.Result.Status == RunStatus.Feasible);
        return new StudyResults(Study, rows, best, Complete: Missing.Count == 0)
        {
            Rounds = Rounds,
            EveryLayout = [.. kept.OrderBy(row => stored.Find(KeyOf(row))!.Event).Select(WithLayout)
                .OrderBy(found => (found.Run.Cell.Index, found.Run.Replicate))],
        };

        BestRun WithLayout(RunRow row) => new(row, stored.Layout(KeyOf(row))!) { Front = stored.Front(KeyOf(row)) };

        static RunKey KeyOf(RunRow row) => new(row.Cell.Recipe.Key, row.Seed);
    }

    /// <summary>Looks each run up once, since more may be stored meanwhile.</summary>
    private StudyProgress Await(IReadOnlyList<RunSpec> runs, StoredRuns stored, bool reused)
    {
        List<RunSpec> missing = [];
        RunCounts counts = Counts;
        int threads = ThreadsPerRun;
        FailedRun[] failures = Failures;
        foreach (RunSpec run in runs)
        {
            if (stored.Find(run.Key) is { } entry)
            {
                counts = counts.Add(entry.Result, reused);
                threads = Math.Max(threads, entry.Timing.Threads);
                failures = FailedRun.Add(failures, run, entry.Result, entry.Timing);
            }
            else
            {
                missing.Add(run);
            }
        }

        return this with { Missing = missing, Counts = counts, ThreadsPerRun = threads, Failures = failures };
    }
}
