using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>Which columns of a table of runs are what: those that the user named, and those that follow from them.</summary>
internal sealed class ColumnRoles
{
    // A column with more texts than this holds names or messages.
    private const int MostStatuses = 20;

    public ColumnRoles(RunTable named, SheetTable table, ReadingNotes notes)
    {
        SheetCell[]? ownDesign = OwnRuns.Design(table);
        IsOwn = ownDesign is not null;
        Responses = [.. (named.Wide ?? [named.Spec.Response]).Select(table.Heading)];
        SheetCell[] factors = [.. named.Factors.Select(table.Heading)];
        SheetCell[] block = named.Block is null ? [] : [table.Heading(named.Block)];
        SheetCell[] problem = [.. named.Problem.Select(table.Heading).Distinct()];
        RequireDistinct([.. Responses, .. factors, .. block]);
        RequireDistinct([.. Responses, .. problem]);

        IEnumerable<SheetCell> likely = factors.Concat(block).Where(heading => ResultWords.NamesProblems(heading.Text))
            .Concat(factors.Where(heading => !IsOwn && ResultWords.NamesDatasets(heading.Text)));
        problem = problem is [] ? [.. likely.Take(1)] : problem;
        problem = problem is [] && named.Wide is not null ? WideColumns.RowNames(table, [.. factors, .. block], notes) : problem;

        // Without gaps, problems that are a factor or a block are one like any other.
        problem = named.Spec.Gaps || named.BestKnown is not null || problem.Except([.. factors, .. block]).Any() ? problem : [];
        List<SheetCell[]> columns = [.. factors.Except(problem).Select(factor => new[] { factor })];
        if (problem is not [])
        {
            Problem = factors.TakeWhile(factor => !problem.Contains(factor)).Count();
            columns.Insert(Problem.Value, problem);
        }

        Factors = columns;
        SheetCell[] taken = [.. Responses, .. factors, .. block, .. problem];
        block = [.. block.Except(problem)];
        block = block is [] && named.Wide is not null ? WideColumns.Replicate(table, taken) : block;
        Block = block is [var pairing] ? pairing : null;
        Responses = named.Wide is [] ? new MethodColumns(named, table, [.. taken, .. block]).Find(notes) : Responses;

        SheetCell[] others = [.. table.Headings.Except([.. taken, .. block, .. Responses])];
        if (named.Wide is null)
        {
            SheetCell[] beside = [.. table.Headings.Except(Responses)
                .Where(heading => others.Contains(heading) || Label.Word(heading.Text) is RunFiles.Feasible or RunFiles.Status)];
            Feasible = beside.Where(heading => SaysFeasible(table, heading)).Cast<SheetCell?>().FirstOrDefault();
            Statuses = [.. beside.Where(heading => heading != Feasible && HoldsStatuses(table, heading))];
        }

        Spare = [.. others.Except(Statuses).Where(heading => heading != Feasible && ownDesign?.Contains(heading) != false)];
    }

    /// <summary>Whether the table is the <c>runs.csv</c> of a study.</summary>
    public bool IsOwn { get; }

    /// <summary>One column, or in a wide table one for each method.</summary>
    public SheetCell[] Responses { get; }

    /// <summary>The columns of each factor. Only the problem may have several.</summary>
    public IReadOnlyList<SheetCell[]> Factors { get; }

    /// <summary>The position of the problem among the factors.</summary>
    public int? Problem { get; }

    /// <summary>The column that pairs runs up.</summary>
    public SheetCell? Block { get; }

    public SheetCell? Feasible { get; }

    /// <summary>The columns that say how runs ended.</summary>
    public SheetCell[] Statuses { get; } = [];

    /// <summary>The columns that have no role, and might need one.</summary>
    public SheetCell[] Spare { get; }

    // A column "valid" may as well hold the results of a validation.
    private static bool SaysFeasible(SheetTable table, SheetCell heading) => Label.Word(heading.Text) == RunFiles.Feasible
        || (ResultWords.SaysFeasible(heading.Text)
            && table.Below(heading).All(cell => cell.Text is "" or "0" or "1" || StatusWords.Truth(cell) is not null));

    // Under any other heading, most of its words must be statuses, and one must speak against its run.
    private bool HoldsStatuses(SheetTable table, SheetCell heading)
    {
        if (IsOwn || ResultWords.SaysStatus(heading.Text))
        {
            return !IsOwn || heading.Text == RunFiles.Status;
        }

        RunEnding?[] endings = [.. table.Below(heading).DistinctBy(cell => cell.Text).Take(MostStatuses + 1)
            .Where(cell => !StatusWords.IsNothing(cell)).Select(StatusWords.EndingOf)];
        return endings.Length < MostStatuses && endings.Any(ending => ending > RunEnding.Solved)
            && 2 * endings.Count(ending => ending is not null) >= endings.Length;
    }

    private static void RequireDistinct(SheetCell[] headings)
    {
        if (headings.GroupBy(heading => heading.Column).FirstOrDefault(same => same.Count() > 1)?.First() is { } twice)
        {
            throw twice.Error($"the column {twice.Quoted} is named twice. Give each column one role.");
        }
    }
}
