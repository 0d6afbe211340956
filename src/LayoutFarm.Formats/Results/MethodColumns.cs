using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Finds the methods of a wide table. Where a column's heading and its numbers leave a doubt, it asks.</summary>
/// <param name="named">What the user said.</param>
/// <param name="table">The table.</param>
/// <param name="taken">The columns that have another role.</param>
internal sealed class MethodColumns(RunTable named, SheetTable table, SheetCell[] taken)
{
    // SD, T or ID may be a method's initials.
    private const int LongestInitials = 2;

    public SheetCell[] Find(ReadingNotes notes)
    {
        NumberColumn[] numeric = [.. table.Headings.Except(taken)
            .Where(heading => WideColumns.HoldsResults(table, heading) && !ResultWords.SaysStatus(heading.Text))
            .Select(heading => NumberColumn.Of(table, heading, named.Decimal))];
        NumberColumn[] methods = ByHeadings(numeric);
        SheetCell[] headings = [.. methods.Select(method => method.Heading)];
        if (headings.Except(headings.DistinctBy(heading => Label.Composed(heading.Text))).ToArray() is [var again, ..])
        {
            throw again.Error($"there are two columns named {again.Quoted}. Rename one.");
        }

        RequireOneKind(methods);
        if (numeric.Except(methods).FirstOrDefault(other => !IsSideFigure(other, methods)) is { } unclear)
        {
            throw Question(unclear.Heading, "may hold results to compare, or only figures beside them", methods);
        }

        RequireNoneUnseen(methods, [.. table.Headings.Except(taken).Except(numeric.Select(column => column.Heading))]);
        foreach (SheetCell other in table.Headings.Except(taken).Except(headings))
        {
            notes.Skip(other.Place, $"the column {other.Quoted}, which is no method. To compare it, name it with --columns.");
        }

        notes.Understand(table.Sheet.Place, $"the methods are {Figure.List([.. headings.Select(one => one.Text)], "and")}.");
        return headings;
    }

    private static SideFigure? FigureOf(NumberColumn column) =>
        Label.IsTotal(column.Heading.Text) ? SideFigure.Average : ResultWords.SideFigureIn(column.Heading.Text);

    private static string OwnerOf(NumberColumn column) =>
        Label.IsTotal(column.Heading.Text) ? "" : ResultWords.OwnerIn(column.Heading.Text);

    // Failing bare names, the methods are those that give one figure, as "GA time" and "SA time" do.
    private NumberColumn[] ByHeadings(NumberColumn[] numeric) =>
        numeric.Where(column => FigureOf(column) is null).ToArray() is [_, ..] bare ? bare
        : numeric.Where(column => OwnerOf(column) != "").GroupBy(column => ResultWords.FigureIn(column.Heading.Text))
            .FirstOrDefault()?.ToArray()
        ?? throw new InputException(table.Sheet.Place, "no column holds results. With --wide, each method has a column of "
            + "numbers. If some do, name them with --columns.");

    private void RequireOneKind(NumberColumn[] methods)
    {
        (NumberColumn Column, string First, string Others)[] parted = [.. methods
            .Select(method => (Column: method, Words: ResultWords.Of(method.Heading.Text))).Where(one => one.Words.Length > 1)
            .Select(one => (one.Column, one.Words[0], string.Join(' ', one.Words[1..])))];
        ILookup<string, NumberColumn> byFirst = parted.ToLookup(one => one.First, one => one.Column);
        ILookup<string, NumberColumn> byOthers = parted.ToLookup(one => one.Others, one => one.Column);
        foreach ((NumberColumn column, string first, string others) in parted)
        {
            if (byFirst[first].FirstOrDefault(other => other != column) is { } twin && byOthers[others].Count() > 1)
            {
                throw Question(
                    twin.Heading, $"may be another figure of the method in {column.Heading.Quoted}", [.. byOthers[others]]);
            }
        }

        if (!MayDifferManyfold(methods) && MethodEvidence.Kinds(methods) is [_, _, ..] kinds)
        {
            NumberColumn[] likely =
                kinds.MaxBy(kind => (kind.Length, kind.Count(column => ResultWords.LooksLikeMethod(column.Heading.Text))))!;
            IEnumerable<NumberColumn> strays = kinds.Where(kind => kind != likely).SelectMany(kind => kind)
                .Where(column => likely.Length == 1 || !MethodEvidence.IsWeakMethod(column, likely, named.Maximises));
            if (strays.FirstOrDefault() is { } stray)
            {
                throw Question(stray.Heading, $"may be no method, as its numbers are unlike those of {likely[0].Heading.Quoted}",
                    likely.Length > 1 ? likely : methods);
            }
        }

        if (MethodEvidence.Bound(methods, named.Maximises) is { } bound)
        {
            throw Question(
                bound.Heading, "is never beaten, and may be a bound or a best-known value", [.. methods.Except([bound])]);
        }
    }

    // Times and gaps do, so that there only the headings can tell methods from other columns.
    private bool MayDifferManyfold(NumberColumn[] methods) => FigureOf(methods[0]) == SideFigure.Measure
        || ((named.Values == ValueKind.Gaps || ResultWords.SideFigureIn(named.Spec.Response) == SideFigure.Measure)
            && methods.All(method => ResultWords.LooksLikeMethod(method.Heading.Text)));

    private bool IsSideFigure(NumberColumn other, NumberColumn[] methods)
    {
        string owner = OwnerOf(other);
        bool ofOneSize = methods.Any(method => MethodEvidence.AreOfOneSize(other, method));
        bool lowest = MethodEvidence.IsNeverBeaten(other, MethodEvidence.Best(methods, greatest: false), greatest: false);
        bool highest = MethodEvidence.IsNeverBeaten(other, MethodEvidence.Best(methods, greatest: true), greatest: true);
        return FigureOf(other) switch
        {
            SideFigure.Reference => true,
            _ when methods.Length == 1 => false,
            SideFigure.Measure when owner != "" => FigureOf(methods[0]) != SideFigure.Measure
                && methods.Any(method => OwnerOf(method) == owner) && !SaysResponse(other),
            _ when owner != "" => false,
            SideFigure.Measure => other.Heading.Text.Length > LongestInitials || !ofOneSize,
            SideFigure.Extreme => !ofOneSize || lowest || highest,
            _ => !ofOneSize || !(lowest || highest),
        };
    }

    private bool SaysResponse(NumberColumn column) =>
        ResultWords.Of(column.Heading.Text).Intersect(ResultWords.Of(named.Spec.Response)).Any();

    private void RequireNoneUnseen(NumberColumn[] methods, SheetCell[] worded)
    {
        SheetCell first = table.Headings[0];
        if (ResultWords.NamesMethods(first.Text) && !WideColumns.HoldsResults(table, first))
        {
            throw first.Error($"the heading {first.Quoted} suggests that the methods are rows. If so, turn the table, or leave "
                + $"out --wide. If they are columns, name them, as in {Naming(methods)}.");
        }

        if (Array.FindAll(worded, heading => table.Below(heading).Any(TellsOfRun)) is [var mixed, ..])
        {
            throw Question(mixed, "mixes words with numbers or statuses, and would be left out", methods);
        }

        List<(int First, int Last)> ranges = table.Sheet.Stored?.HiddenColumns ?? [];
        if (methods.FirstOrDefault(method =>
            ranges.Exists(range => range.First <= method.Heading.Column && method.Heading.Column <= range.Last)) is { } hidden)
        {
            throw Question(hidden.Heading, "is hidden", methods);
        }

        HashSet<int> headed = [.. table.Headings.Select(heading => heading.Column)];
        if (table.Rows.SelectMany(table.Sheet.Filled).Where(cell => cell.Column > first.Column && !headed.Contains(cell.Column))
            .Where(cell => cell.IsNumber).GroupBy(cell => cell.Column)
            .FirstOrDefault(column => 2 * column.Count() >= table.Rows.Count) is { } loose)
        {
            throw loose.First().Error(
                $"this column of numbers has no heading. Give it one, or leave it out with {Naming(methods)}.");
        }
    }

    private static bool TellsOfRun(SheetCell cell) => RunOutcomes.IsResponse(cell) && !StatusWords.IsNothing(cell);

    private static InputException Question(SheetCell heading, string doubt, NumberColumn[] likely) =>
        heading.Error($"the column {heading.Quoted} {doubt}. Name the methods, as in {Naming(likely)}.");

    private static string Naming(NumberColumn[] columns) => Flags.Naming("--columns", columns.Select(column => column.Heading));
}
