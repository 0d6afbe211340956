using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads any table with a row for each run, or with a column for each method, given which columns mean what.</summary>
/// <param name="Spec">Names the column of the response, or in a wide table what its numbers are.</param>
/// <param name="Factors">The columns of what was varied.</param>
internal sealed record RunTable(AnalysisSpec Spec, IReadOnlyList<string> Factors)
{
    // The ANOVA solves a dense system as large as the fewer of the cells and the blocks.
    private const int MostCrossed = 2_000;

    private static readonly string[] TimeHeadings = [ResponseNames.Seconds, "time (s)", "time_s", "cpu_s", "cpu seconds"];

    /// <summary>The column whose equal values pair runs up.</summary>
    public string? Block { get; init; }

    /// <summary>The columns that together name a problem. Unless given, a factor or block called problem or instance.</summary>
    public IReadOnlyList<string> Problem { get; init; } = [];

    /// <summary>Null unless the table is wide. Then the columns of the methods, or none to have them found.</summary>
    public IReadOnlyList<string>? Wide { get; init; }

    public BestKnownTable? BestKnown { get; init; }

    public DecimalMark? Decimal { get; init; }

    /// <summary>Null unless it was stated. The goal of <see cref="Spec"/> is never taken on trust.</summary>
    public Goal? Better { get; init; }

    /// <summary>Whether higher is known to be better before any value is read.</summary>
    public bool Maximises => (Better ?? ResultWords.GoalOf(Spec.Response)) == Goal.Max;

    /// <summary>Null unless it was stated.</summary>
    public ValueKind? Values { get; init; }

    /// <summary>Whether rows with the same levels are repeats, whatever their other columns say.</summary>
    public bool Repeats { get; init; }

    /// <summary>Statuses and values that were stated to be those of runs with a result.</summary>
    public IReadOnlyList<string> Solved { get; init; } = [];

    /// <summary>Statuses and values that were stated to be those of runs without one.</summary>
    public IReadOnlyList<string> Unsolved { get; init; } = [];

    public HiddenRows? Hidden { get; init; }

    public Experiment Read(IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        if (Values == ValueKind.Gaps && BestKnown is not null)
        {
            throw new InputException("--best-known", "with --values gaps, there are no gaps left to measure. Leave one out.");
        }

        SheetTable table = RunSheet.Table(this, sheets, notes);
        if (Wide is not null)
        {
            WideColumns.SkipOtherRows(table, notes);
        }

        var roles = new ColumnRoles(this, table, notes);
        RunSheet.RequireUnmerged(table, roles.Responses);
        LevelColumn[] factors = [.. roles.Factors.Select(headings => LevelColumn.Of(table, headings))];
        var cells = Partition.Of(Levels(table, factors).Select(row => string.Join('\0', row)));

        // The results in one row of a wide table belong together.
        int[]? blocks = roles.Block is { } block ? LevelColumn.Of(table, block).Numbers()
            : Wide is not null && cells.Count < table.Rows.Count ? [.. Enumerable.Range(0, table.Rows.Count)]
            : null;
        string[] names = Names(factors);
        RequireSize(table, names.Length, (long)cells.Count * roles.Responses.Length, blocks?.Distinct().Count() ?? 0);

        RunOutcome[][] outcomes = new RunOutcomes(this, table, roles, notes).Read();

        // Where each row of a wide table is a block and no more, none is averaged with another.
        if (!Repeats && (Wide is null || factors is not [] || roles.Block is not null))
        {
            new RepeatedRows(table, roles, cells).Require(outcomes);
        }

        LevelColumn? problems = roles.Problem is { } found ? factors[found] : null;
        int? problem = roles.Problem + (names.Length - factors.Length);
        BestKnown? known = BestKnown?.For(problem, problems?.Levels ?? throw new InputException(
            "--best-known", "no column is known to name the problems. Give it with --problem."));
        var meaning = new ResponseMeaning(this, table, roles, outcomes);
        AnalysisSpec spec = Spec with
        {
            Response = Wide is null ? roles.Responses[0].Text : Spec.Response,
            Goal = meaning.GoalOf(known is null ? null : Array.ConvertAll(problems!.Levels, known.Of), notes),
            BestKnown = known,
        };

        // Values that compare across problems as they are need no scale for each. The problems then only pair the runs up.
        bool several = problems?.Levels.Distinct().Skip(1).Any() == true;
        if (several && names.Length > 1 && (Spec.Gaps ? meaning.AreGaps(problems!.Levels, notes) : known is null))
        {
            LevelColumn[] compared = [.. factors.Where((_, factor) => factor != roles.Problem)];
            Observation[] runs = [.. Runs(table, roles, compared, problems!.Numbers(), outcomes)];
            return new(Names(compared), runs, spec with { Gaps = false }, Paired: true) { BlockName = problems.Name };
        }

        return new(names, [.. Runs(table, roles, factors, blocks, outcomes)], spec, Paired: blocks is not null)
        {
            BlockName = roles.Block?.Text ?? (Wide is null ? "replicate" : "row"),
            ProblemFactor = Spec.Gaps && several ? problem : null,
        };
    }

    private static string[][] Levels(SheetTable table, LevelColumn[] factors) =>
        [.. table.Rows.Select((_, row) => factors.Select(factor => factor.Levels[row]).ToArray())];

    private string[] Names(LevelColumn[] factors) =>
        [.. Wide is null ? [] : new[] { Factor.Method }, .. factors.Select(factor => factor.Name)];

    private IEnumerable<Observation> Runs(
        SheetTable table, ColumnRoles roles, LevelColumn[] factors, int[]? blocks, RunOutcome[][] outcomes)
    {
        string[][] rows = Levels(table, factors);
        SheetCell? evaluations = Beside(ResponseNames.Evaluations);
        SheetCell? seconds = TimeHeadings.Select(Beside).FirstOrDefault(heading => heading is not null);
        foreach ((SheetCell response, RunOutcome[] column) in roles.Responses.Zip(outcomes))
        {
            string[] method = Wide is null ? [] : [Label.Composed(response.Text)];
            foreach ((int row, RunOutcome run) in column.Index())
            {
                yield return new(method is [] ? rows[row] : [.. method, .. rows[row]], blocks?[row] ?? row, run.Status, run.Value)
                {
                    Evaluations = Count(evaluations?.InRow(run.Cell.Row)),
                    Seconds = Time(seconds?.InRow(run.Cell.Row)),
                };
            }
        }

        SheetCell? Beside(string name) =>
            Wide is null && table.FindHeading(name) is { } found && found != roles.Responses[0] ? found : null;
    }

    // A count has no decimals, so any mark in it parts thousands. It only informs a caveat, so a bad one is unknown.
    private static double Count(SheetCell? cell) => cell?.Value switch
    {
        double count => count,
        string text => Math.Max(NumberText.Parse(text, DecimalMark.Point) ?? 0, NumberText.Parse(text, DecimalMark.Comma) ?? 0),
        _ => 0,
    };

    // Times of runs are seldom written with a mark between the thousands, so any mark is the decimal one.
    private double Time(SheetCell? cell) => cell?.Value switch
    {
        double seconds => seconds,
        string text => NumberText.Parse(text, Decimal ?? (text.Contains('.') ? DecimalMark.Point : DecimalMark.Comma)) ?? 0,
        _ => 0,
    };

    private static void RequireSize(SheetTable table, int factors, long cells, int blocks)
    {
        string? fault = table.Rows.Count == 0 ? "there are no rows below the column names."
            : factors > Anova.MostFactors ? $"the limit is {Anova.MostFactors} factors."
            : cells > Limits.Cells ? $"the factors have {Figure.Whole(cells)} combinations of levels, and the limit "
                + $"is {Figure.Whole(Limits.Cells)}. Is one of them a measurement or a run number?"
            : Math.Min(cells, blocks) > MostCrossed ? $"the limit is {Figure.Whole(MostCrossed)} for either "
                + "the blocks or the combinations of levels, but both exceed it."
            : null;
        if (fault is not null)
        {
            throw new InputException(table.Sheet.Place, fault);
        }
    }
}
