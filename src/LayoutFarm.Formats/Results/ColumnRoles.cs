using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>Which columns of a table of runs are what: those that the user named, and those that follow from them.</summary>
internal sealed class ColumnRoles
{
    public static readonly string[] ProblemWords = ["problem", "instance"];

    public ColumnRoles(RunTable named, SheetTable table, ReadingNotes notes)
    {
        Responses = [.. (named.Wide ?? [named.Plan.Response]).Select(table.Heading)];
        SheetCell[] factors = [.. named.Factors.Select(table.Heading)];
        SheetCell[] block = named.Block is null ? [] : [table.Heading(named.Block)];
        SheetCell[] problem = [.. named.Problem.Select(table.Heading)];
        RequireDistinct([.. Responses, .. factors, .. block]);
        RequireDistinct([.. Responses, .. problem]);

        problem = problem is [] ? [.. factors.Concat(block).Where(NamesProblems).Take(1)] : problem;
        problem = problem is [] && named.Wide is not null ? WideColumns.RowNames(table, [.. factors, .. block], notes) : problem;

        // Without gaps, the problems are only a factor or a block like any other.
        problem = named.Plan.Gaps || named.BestKnown is not null ? problem : [];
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
        Responses = named.Wide is [] ? WideColumns.Methods(table, [.. taken, .. block], notes) : Responses;
    }

    /// <summary>One column, or in a wide table one for each method.</summary>
    public SheetCell[] Responses { get; }

    /// <summary>The columns of each factor. Only the problem may have several.</summary>
    public IReadOnlyList<SheetCell[]> Factors { get; }

    /// <summary>The position of the problem among the factors.</summary>
    public int? Problem { get; }

    /// <summary>The column that pairs runs up.</summary>
    public SheetCell? Block { get; }

    private static bool NamesProblems(SheetCell heading) => ProblemWords.Contains(Label.Key(heading.Text));

    private static void RequireDistinct(SheetCell[] headings)
    {
        if (headings.GroupBy(heading => heading.Column).FirstOrDefault(same => same.Count() > 1)?.First() is { } twice)
        {
            throw twice.Error($"the column {twice.Quoted} is named twice. Give each column one role.");
        }
    }
}
