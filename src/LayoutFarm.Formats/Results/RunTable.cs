using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads any table with a row for each run, or with a column for each method, given which columns mean what.</summary>
/// <param name="Plan">Names the column of the response, or in a wide table what its numbers are.</param>
/// <param name="Factors">The columns of what was varied.</param>
internal sealed record RunTable(AnalysisPlan Plan, IReadOnlyList<string> Factors)
{
    // The ANOVA solves a dense system as large as the fewer of the cells and the blocks.
    private const int MostCrossed = 2_000;

    /// <summary>The column whose equal values pair runs up.</summary>
    public string? Block { get; init; }

    /// <summary>The columns that together name a problem. Unless given, a factor or block called problem or instance.</summary>
    public IReadOnlyList<string> Problem { get; init; } = [];

    /// <summary>Null unless the table is wide. Then the columns of the methods, or none to have them found.</summary>
    public IReadOnlyList<string>? Wide { get; init; }

    public BestKnownTable? BestKnown { get; init; }

    public DecimalMark? Decimal { get; init; }

    public Experiment Read(IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        string[] named = [.. Wide ?? [Plan.Response], .. Factors, .. Problem, .. new[] { Block }.OfType<string>()];
        SheetTable table = SheetTable.With(named, sheets, notes);
        if (Wide is not null)
        {
            WideColumns.SkipOtherRows(table, notes);
        }

        var roles = new ColumnRoles(this, table, notes);
        LevelColumn[] factors = [.. roles.Factors.Select(headings => LevelColumn.Of(table, headings))];
        string[][] rows = [.. table.Rows.Select((_, row) => factors.Select(factor => factor.Levels[row]).ToArray())];
        var cells = Partition.Of(rows.Select(row => string.Join('\0', row)));

        // The results in one row of a wide table belong together.
        int[]? blocks = roles.Block is { } block ? LevelColumn.Of(table, block).Numbers()
            : Wide is not null && cells.Count < rows.Length ? [.. Enumerable.Range(0, rows.Length)]
            : null;
        string[] names = [.. Wide is null ? [] : new[] { Factor.Method }, .. factors.Select(factor => factor.Name)];
        RequireSize(table, names.Length, (long)cells.Count * roles.Responses.Length, blocks?.Distinct().Count() ?? 0);

        LevelColumn? problems = roles.Problem is { } found ? factors[found] : null;
        int? problem = roles.Problem + (names.Length - factors.Length);
        AnalysisPlan plan = Plan with
        {
            Response = Wide is null ? roles.Responses[0].Text : Plan.Response,
            BestKnown = BestKnown?.For(problem, problems?.Levels ?? throw new InputException(
                "--best-known", "no column is known to name the problems. Give it with --problem.")),
        };
        return new(names, [.. Runs(table, roles, rows, blocks, notes)], plan, Paired: blocks is not null)
        {
            BlockName = roles.Block?.Text ?? (Wide is null ? "replicate" : "row"),
            ProblemFactor = Plan.Gaps && problems?.Levels.Distinct().Skip(1).Any() == true ? problem : null,
        };
    }

    private IEnumerable<Observation> Runs(SheetTable table, ColumnRoles roles, string[][] rows, int[]? blocks, ReadingNotes notes)
    {
        SheetCell? Beside(string name) =>
            Wide is null && table.FindHeading(name) is { } found && !roles.Responses.Contains(found) ? found : null;

        var outcomes = new RunOutcomes(new(roles.Responses.SelectMany(table.Below), Decimal, notes), notes)
        {
            FeasibleColumn = Beside(RunFiles.Feasible),
            StatusColumn = Beside(RunFiles.Status),
        };
        SheetCell? evaluations = Beside(ResponseNames.Evaluations);
        foreach (SheetCell response in roles.Responses)
        {
            string[] method = Wide is null ? [] : [Label.Composed(response.Text)];
            foreach ((int row, SheetCell cell) in table.Below(response).Index())
            {
                (RunStatus status, double? value) = outcomes.Read(cell);
                yield return new(method is [] ? rows[row] : [.. method, .. rows[row]], blocks?[row] ?? row, status, value)
                {
                    Evaluations = Count(evaluations?.InRow(cell.Row)),
                };
            }
        }
    }

    // A count has no decimals, so any mark in it parts thousands. It only informs a caveat, so a bad one is unknown.
    private static double Count(SheetCell? cell) => cell?.Value switch
    {
        double count => count,
        string text => Math.Max(NumberText.Parse(text, DecimalMark.Point) ?? 0, NumberText.Parse(text, DecimalMark.Comma) ?? 0),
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
