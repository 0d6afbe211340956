using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads any table with a row for each run, given which of its columns mean what.</summary>
/// <param name="Plan">Names the column of the response.</param>
/// <param name="Factors">The columns of what was varied.</param>
internal sealed record RunTable(AnalysisPlan Plan, IReadOnlyList<string> Factors)
{
    // The ANOVA solves a dense system as large as the fewer of the cells and the blocks.
    private const int MostCrossed = 2_000;

    /// <summary>The column whose equal values pair runs up.</summary>
    public string? Block { get; init; }

    /// <summary>The column of the problems. Unless given, it is a factor or block called problem or instance.</summary>
    public string? Problem { get; init; }

    public DecimalMark? Decimal { get; init; }

    public Experiment Read(IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        SheetTable table = SheetTable.With(
            [Plan.Response, .. Factors, .. new[] { Block, Problem }.OfType<string>()], sheets, notes);
        SheetCell response = table.Heading(Plan.Response);
        SheetCell? block = Block is null ? null : table.Heading(Block);
        List<SheetCell> factors = [.. Factors.Select(table.Heading)];
        RequireDistinct([response, .. factors, .. block is { } column ? [column] : Array.Empty<SheetCell>()]);
        SheetCell? problem = !Plan.Gaps ? null : Problem is not null ? table.Heading(Problem)
            : factors.Cast<SheetCell?>().Append(block)
                .FirstOrDefault(heading => Label.Key(heading?.Text ?? "") is "problem" or "instance");
        if (problem is { } across && !factors.Contains(across))
        {
            factors = [.. factors, across];
            block = block == problem ? null : block;
            RequireDistinct([response, across]);
        }

        string[][] levels = [.. factors.Select(factor => Labels(table, factor))];
        string[][] rows = [.. table.Rows.Select((_, row) => levels.Select(factor => factor[row]).ToArray())];
        var cells = Partition.Of(rows.Select(row => string.Join('\0', row)));
        Partition? blocks = block is { } paired ? Partition.Of(Labels(table, paired)) : null;
        RequireSize(table, factors.Count, cells, blocks);

        var seen = new int[cells.Count];
        Observation[] runs = [.. new RunOutcomes(table, response, Decimal, notes).Read().Select((outcome, row) =>
            new Observation(rows[row], blocks?.Classes[row] ?? seen[cells.Classes[row]]++, outcome.Status, outcome.Value))];
        int index = problem is { } found ? factors.IndexOf(found) : -1;
        AnalysisPlan plan = Plan with { Response = response.Text };
        return new([.. factors.Select(factor => factor.Text)], runs, plan, Paired: blocks is not null)
        {
            BlockName = block?.Text ?? "replicate",
            ProblemFactor = index >= 0 && levels[index].Distinct().Skip(1).Any() ? index : null,
        };
    }

    private static void RequireDistinct(SheetCell[] headings)
    {
        if (headings.GroupBy(heading => heading.Column).FirstOrDefault(same => same.Count() > 1)?.First() is { } twice)
        {
            throw twice.Error($"the column {twice.Quoted} is named twice. Give each column one role.");
        }
    }

    private static void RequireSize(SheetTable table, int factors, Partition cells, Partition? blocks)
    {
        string? fault = table.Rows.Count == 0 ? "there are no rows below the column names."
            : factors > Anova.MostFactors ? $"the limit is {Anova.MostFactors} factors."
            : cells.Count > Limits.Cells ? $"the factors have {Figure.Whole(cells.Count)} combinations of levels, and the limit "
                + $"is {Figure.Whole(Limits.Cells)}. Is one of them a measurement or a run number?"
            : Math.Min(cells.Count, blocks?.Count ?? 0) > MostCrossed ? $"the limit is {Figure.Whole(MostCrossed)} for either "
                + "the blocks or the combinations of levels, but both exceed it."
            : null;
        if (fault is not null)
        {
            throw new InputException(table.Sheet.Place, fault);
        }
    }

    // Every spelling of a name becomes its first.
    private static string[] Labels(SheetTable table, SheetCell heading)
    {
        Dictionary<string, string> byText = [], byKey = [];
        return [.. table.Below(heading).Select(cell =>
        {
            string text = cell.IsEmpty ? throw cell.Error($"the {heading.Text} of this run is missing.") : cell.Text;
            if (!byText.TryGetValue(text, out string? label))
            {
                if (text.Contains('\uFFFD'))
                {
                    throw cell.Error($"{cell.Quoted} holds a damaged character, and would be a level of its own. Retype it.");
                }

                byKey.TryAdd(Label.Key(text), text);
                byText[text] = label = byKey[Label.Key(text)];
            }

            return label;
        })];
    }
}
