using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Sorts out a table with a column for each method, as papers print their results.</summary>
internal static class WideColumns
{
    private static readonly string[] Replicates = ["seed", "replicate", "run", "rep", "trial"];

    // Numbers that stand beside results without being one.
    private static readonly HashSet<string> Facts =
        ["", "id", "no", "n", "size", "departments", "lb", "lowerbound", .. Replicates, .. BestKnownTable.ValueWords];

    private static readonly HashSet<string> Summaries =
        ["mean", "average", "avg", "median", "rank", "meanrank", "averagerank", "avgrank", "wins", "sd", "stdev", "std"];

    /// <summary>The column that numbers the replicates, if one without another role does.</summary>
    public static SheetCell[] Replicate(SheetTable table, SheetCell[] taken) =>
        table.FindHeading(Replicates) is { } found && !taken.Contains(found) ? [found] : [];

    /// <summary>The column that names the rows, if one without another role does. They are then the problems.</summary>
    public static SheetCell[] RowNames(SheetTable table, SheetCell[] taken, ReadingNotes notes)
    {
        SheetCell? first = HoldsResults(table, table.Headings[0]) ? null : table.Headings[0];
        if ((table.FindHeading(ColumnRoles.ProblemWords) ?? first) is not { } names || taken.Contains(names))
        {
            return [];
        }

        notes.Understand(names.Place, $"the column {names.Quoted} names the problems.");
        return [names];
    }

    /// <summary>Leaves out footnotes, and the means and ranks that papers print below their results.</summary>
    public static void SkipOtherRows(SheetTable table, ReadingNotes notes)
    {
        SheetCell[] labels = [.. table.Below(table.Headings[0])];
        table.Skip([.. labels.Where(label => Summaries.Contains(Label.Word(label.Text)))], "a summary of other rows.", notes);
        table.Skip([.. labels.Where(IsAlone)], "a row without results.", notes);

        bool IsAlone(SheetCell label) => !RunOutcomes.IsResponse(label) && table.Sheet.Filled(label.Row).Count() == 1;
    }

    /// <summary>Every column of results that has no other role.</summary>
    public static SheetCell[] Methods(SheetTable table, IEnumerable<SheetCell> taken, ReadingNotes notes)
    {
        ILookup<bool, SheetCell> columns = table.Headings.Except(taken).ToLookup(heading =>
            Label.Word(heading.Text) is var word && !Facts.Contains(word) && !Summaries.Contains(word)
            && !Label.IsTotal(heading.Text) && HoldsResults(table, heading));
        foreach (SheetCell other in columns[false])
        {
            notes.Skip(other.Place, $"the column {other.Quoted}, taken for no method. To compare it, name it with --columns.");
        }

        SheetCell[] methods = [.. columns[true]];
        string place = table.Sheet.Place;
        if (methods is [])
        {
            throw new InputException(place, "no column holds results. With --wide, each method has a column of numbers.");
        }

        if (methods.Except(methods.DistinctBy(heading => Label.Composed(heading.Text))).ToArray() is [var again, ..])
        {
            throw again.Error($"there are two columns named {again.Quoted}. Rename one.");
        }

        notes.Understand(place, $"the methods are {Figure.List([.. methods.Select(heading => heading.Text)], "and")}.");
        return methods;
    }

    // One slip of the keyboard must not turn a method into a label: it is refused later, with its place.
    private static bool HoldsResults(SheetTable table, SheetCell heading) =>
        table.Below(heading).Where(cell => !cell.IsBlank).ToArray() is [_, ..] filled
        && 2 * filled.Count(RunOutcomes.IsResponse) >= filled.Length;
}
