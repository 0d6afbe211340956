using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Tuning;

/// <summary>What a tuning has found so far, and its test as a study of its own.</summary>
internal sealed class TuningOutcome
{
    private TuningOutcome(StudyResults results, TuningSchedule schedule)
    {
        Schedule = schedule;
        RunRow[] training = [.. results.Runs.Where(run => !TuningSchedule.IsTest(run.Cell))];
        Candidates = schedule.Candidates(
            results.Study.Analysis, training.Select(run => (run.Cell, run.Value(results.Study.Analysis))));
        Board = Candidates is [] ? null : new(schedule.Space, Candidates);
        Cell[] tested =
            [.. results.Rounds.SelectMany(round => round.Ranges, (_, range) => range.Cell).Where(TuningSchedule.IsTest)];
        Winner = tested is [.., var last] ? Candidates.FirstOrDefault(one => one.Number == TuningSchedule.NumberOf(last)) : null;
        tested = tested is [] ? [.. results.Study.Cells.Where(cell => TuningSchedule.IsTest(cell) && IsDefault(cell))] : tested;
        Rivals = [.. tested.DistinctBy(TuningSchedule.NumberOf).Select(cell => (NameOf(cell), cell.Recipe))];
        Test = OfTest(results, [.. tested.OrderBy(cell => schedule.Problems.ToList().IndexOf(TuningSchedule.ProblemOf(cell)))]);
    }

    public TuningSchedule Schedule { get; }

    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>Null before any run.</summary>
    public Leaderboard? Board { get; }

    /// <summary>Null until the races are over.</summary>
    public Candidate? Winner { get; }

    /// <summary>The levels of the test: the defaults, and then the winner unless they won.</summary>
    public IReadOnlyList<(string Name, Recipe Recipe)> Rivals { get; }

    /// <summary>The runs of the test alone, with those levels as a factor, after the problem if there are several.</summary>
    public StudyResults Test { get; }

    /// <summary>Null for a study that tunes nothing.</summary>
    public static TuningOutcome? Of(StudyResults results) =>
        results.Study.Schedule is TuningSchedule schedule ? new(results, schedule) : null;

    /// <summary>The settings that a study must give to get a recipe. Its budget lifts the stopping rules by itself.</summary>
    public static IEnumerable<(string Name, string Value)> Given(Recipe recipe) => recipe.Method.Settings
        .Where(setting => recipe.Settings.IsGiven(setting.Name))
        .Select(setting => (setting.Name, Value: recipe.Settings.TextOf(setting)))
        .Where(setting => setting.Value != Setting.Unlimited);

    private static bool IsDefault(Cell cell) => TuningSchedule.NumberOf(cell) == 1;

    // A method of the catalogue keeps its name only with its own defaults.
    private string NameOf(Cell cell) => Schedule.MethodOf(cell) is var name && !IsDefault(cell) ? $"{name}-tuned"
        : name == cell.Recipe.Method.Name && Given(cell.Recipe).Any() ? $"{name}-untuned"
        : name;

    private StudyResults OfTest(StudyResults results, Cell[] tested)
    {
        string[] problems = [.. tested.Select(TuningSchedule.ProblemOf).Distinct()];
        int omitted = problems.Length == 1 ? 1 : 0;
        var cells = tested.Index().ToDictionary(one => one.Item.Index, one => one.Item with
        {
            Index = one.Index,
            Levels = new[] { TuningSchedule.ProblemOf(one.Item), NameOf(one.Item) }[omitted..],
        });
        Factor[] factors = [new(Factor.Problem, problems), new(Factor.Method, [.. Rivals.Select(rival => rival.Name)])];
        AnalysisSpec spec = results.Study.Analysis;
        Study study = results.Study with
        {
            Factors = factors[omitted..],
            Cells = [.. cells.Values],
            Schedule = new FixedSchedule(),
            Analysis = spec with
            {
                Control = null,
                BestKnown = Of(spec.BestKnown),
                BestKnownObjective = Of(spec.BestKnownObjective),
            },
        };
        RunRow[] runs = [.. results.Runs.Where(IsTested).Select(Moved).OrderBy(run => (run.Cell.Index, run.Replicate))];
        return new(study, runs, Layouts(results.Best), results.Complete)
        {
            Unfinished = Layouts(results.Unfinished),
            EveryLayout = Layouts(results.EveryLayout),
        };

        BestKnown? Of(BestKnown? known) =>
            known?.Values.Where(one => problems.Contains(one.Key)).ToDictionary() is { Count: > 0 } values
                ? new(omitted == 1 ? null : 0, values)
                : null;

        bool IsTested(RunRow run) => cells.ContainsKey(run.Cell.Index);

        RunRow Moved(RunRow run) => run with { Cell = cells[run.Cell.Index] };

        BestRun[] Layouts(IEnumerable<BestRun> found) =>
            [.. found.Where(best => IsTested(best.Run)).Select(best => best with { Run = Moved(best.Run) })];
    }
}
