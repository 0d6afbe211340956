using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Tuning;

/// <summary>
/// Iterated racing (López-Ibáñez and others, 2016). Each race samples candidates near the survivors of the last, and gives more
/// runs to fewer of them. A model ranks them where irace tests, since a few runs each are too few for a test to drop any. A last
/// round measures the winner against the defaults, on problems and seeds that had no part in choosing it.
/// </summary>
/// <param name="Space">What to search.</param>
/// <param name="Runs">How many the races may have.</param>
/// <param name="Training">How many of the space's problems are raced on. The rest are for the test.</param>
internal sealed record TuningSchedule(SearchSpace Space, int Runs, int Training) : ISchedule
{
    public const string Phase = "phase", CandidateColumn = "candidate";
    public const int MostReplicates = FirstReplicate - 1;

    private const string TrainingPhase = "training", TestPhase = "test";

    // A cell's levels are its phase, its problem, its candidate's number, and then that candidate's values.
    private const int FirstValue = 3;

    // The training's replicates follow any that the test could grow to, so more of those change nothing before them.
    private const int FirstReplicate = 100_001;

    // The reach of sampling in the second race, and its factor in each later one. Less settles sooner, and more often wrongly.
    private const double FirstReach = 0.25;
    private const double Narrowing = 0.7;

    /// <summary>The problems as the study names them.</summary>
    public required IReadOnlyList<string> Problems { get; init; }

    /// <summary>The space's methods, likewise.</summary>
    public required IReadOnlyList<string> Methods { get; init; }

    /// <summary>Those of the test: the training problems again, if the study names no others.</summary>
    public IEnumerable<int> Tested =>
        Problems.Count > Training ? Enumerable.Range(Training, Problems.Count - Training) : Enumerable.Range(0, Training);

    /// <summary>Whether less or more is better, and by which figure.</summary>
    public required string Aim { get; init; }

    public string Search => FormattableString.Invariant($"{Runs} {Aim} {Training} ")
        + string.Join('\n', [.. Problems.Take(Training), .. Space.Parameters.Select(parameter => $"{parameter}")]);

    private Stage[] Stages => field ??= Stage.Plan(Runs, Space.Parameters.Count);

    public static bool IsTest(Cell cell) => cell.Levels[0] == TestPhase;

    public static int NumberOf(Cell cell) => int.Parse(cell.Levels[FirstValue - 1], CultureInfo.InvariantCulture);

    public static string ProblemOf(Cell cell) => cell.Levels[1];

    public string MethodOf(Cell cell) => Methods[Space.MethodOf([.. cell.Levels.Skip(FirstValue)])];

    /// <summary>The study with its first cells: each method's defaults on each problem.</summary>
    public Study Start(Study study)
    {
        Candidate[] defaults = [.. Space.Models.Select((_, method) => new Candidate(method + 1, Space.Defaults(method)))];
        (Candidate Candidate, int Problem, string Phase)[] cells =
        [
            .. defaults.SelectMany(_ => Enumerable.Range(0, Training), (one, problem) => (one, problem, TrainingPhase)),
            .. defaults.SelectMany(_ => Tested, (candidate, problem) => (candidate, problem, TestPhase)),
        ];
        return study with
        {
            Schedule = this,
            Factors =
            [
                new(Phase, [TrainingPhase, TestPhase]), new(Factor.Problem, Problems), new(CandidateColumn, []),
                .. Space.Parameters.Select(parameter => new Factor(parameter.Name, parameter.Choices)),
            ],
            Cells = [.. cells.Select((cell, index) => Make(index, cell.Phase, cell.Candidate, cell.Problem))],
        };
    }

    public long MostRuns(Study study) => Runs + 2L * Tested.Count() * study.Replicates;

    public Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored)
    {
        if (earlier is [.., { Ranges: [var last, ..] }] && IsTest(last.Cell))
        {
            return null;
        }

        (Cell Cell, int Replicate)[] runs = [.. earlier.SelectMany(round => round.Runs())];
        Candidate[] known = Candidates(study.Analysis, runs.Select(run =>
        {
            RunKey key = study.Run(run.Cell, run.Replicate).Key;
            return (run.Cell, study.Analysis.ValueOf(run.Cell.Recipe, stored.Result(key), stored.Timing(key)));
        }));
        Leaderboard? board = known is [] ? null : new(Space, known);
        int cells = runs.Select(run => run.Cell.Index + 1).Append(study.Cells.Count).Max();
        if (earlier.Count >= Stages.Length)
        {
            return Test(study, board!.Ranked[0], cells);
        }

        Stage stage = Stages[earlier.Count];
        Candidate[] field = stage.Samples
            ? Newcomers(stage, known, board, Rng.For(study.Seed, "tuning", earlier.Count))
            : [.. board!.Ranked.Take(Math.Min(stage.Field, Math.Max(2, known.Length / 3)))];

        // A small space has few newcomers, whose unspent runs go to the later stages.
        int affordable = Math.Max(0, stage.Until - runs.Length);
        int spent = stage.Samples && board is not null ? (int)((long)affordable * field.Length / stage.Field) : affordable;
        string who = stage.Samples ? Figure.Count(field.Length, "new candidate") : $"the best {field.Length} of {known.Length}";
        return new(
            [.. field.SelectMany((one, i) => More(study, one, (spent + field.Length - 1 - i) / field.Length, () => cells++))],
            $"Race {stage.Race + 1} of {Stages[^1].Race + 1}: {who}.");
    }

    /// <summary>The candidates of some runs of the training, in the order of their numbers.</summary>
    public Candidate[] Candidates(AnalysisSpec spec, IEnumerable<(Cell Cell, double? Value)> runs)
    {
        var problems = Problems.Index().ToDictionary(problem => problem.Item, problem => problem.Index);
        SortedDictionary<int, Candidate> candidates = [];
        foreach ((Cell cell, double? value) in runs)
        {
            (int number, int problem) = (NumberOf(cell), problems[ProblemOf(cell)]);
            Candidate candidate = candidates.GetValueOrDefault(number)
                ?? (candidates[number] = new(number, [.. cell.Levels.Skip(FirstValue)]));
            candidate.Cells[problem] = cell;
            candidate.Runs.Add((problem, spec.Maximise ? -value : value));
        }

        return [.. candidates.Values];
    }

    private Candidate[] Newcomers(Stage stage, Candidate[] known, Leaderboard? board, Rng rng)
    {
        string[][] defaults = board is null ? [.. Space.Models.Select((_, method) => Space.Defaults(method))] : [];
        var sampler = new Sampler(Space, known.Select(candidate => candidate.Values).Concat(defaults), rng);
        string[][] drawn = board is null
            ? sampler.Spread(Math.Max(0, stage.Field - defaults.Length))
            : sampler.Near(stage.Field, board, FirstReach * PortableMath.Pow(Narrowing, stage.Race - 1));
        int next = known is [.., var last] ? last.Number + 1 : 1;
        return [.. defaults.Concat(drawn).Select((values, i) => new Candidate(next + i, values))];
    }

    /// <summary>
    /// A candidate's next runs. All take the problems in turn and the seeds in order, but each starts at another problem, so that
    /// the first few problems have no more say than the rest.
    /// </summary>
    private IEnumerable<ReplicateRange> More(Study study, Candidate candidate, int count, Func<int> nextIndex) =>
        from turn in Enumerable.Range(candidate.Runs.Count, count)
        group FirstReplicate + turn / Training by (candidate.Number - 1 + turn) % Training into replicates
        let cell = candidate.Cells.GetValueOrDefault(replicates.Key)
            ?? CellOf(study, TrainingPhase, candidate, replicates.Key, nextIndex)
        select new ReplicateRange(cell, replicates.Min(), replicates.Max());

    private Round Test(Study study, Candidate winner, int cells)
    {
        Candidate defaults = new(1, Space.Defaults(method: 0));
        IEnumerable<Candidate> rivals = winner.Number == 1 ? [defaults] : [defaults, winner];
        return Round.Of(
            rivals.SelectMany(_ => Tested, (candidate, problem) => CellOf(study, TestPhase, candidate, problem, () => cells++)),
            1, study.Replicates,
            winner.Number == 1 ? "The defaults won, and are tested." : $"Candidate {winner.Number} won, and is tested.");
    }

    private Cell CellOf(Study study, string phase, Candidate candidate, int problem, Func<int> nextIndex) =>
        candidate.Number > Space.Models.Count
            ? Make(nextIndex(), phase, candidate, problem)
            : study.Cells.First(cell =>
                cell.Levels[0] == phase && ProblemOf(cell) == Problems[problem] && NumberOf(cell) == candidate.Number);

    private Cell Make(int index, string phase, Candidate candidate, int problem)
    {
        Cell model = Space.Models[Space.MethodOf(candidate.Values)][problem];
        return new(
            index,
            [phase, Problems[problem], candidate.Number.ToString(CultureInfo.InvariantCulture), .. candidate.Values],
            model.Problem,
            candidate.Number > Space.Models.Count ? Space.RecipeOf(candidate.Values, problem) : model.Recipe);
    }
}
