using System.Text.RegularExpressions;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>Sorts out a table with a column for each method, as papers print their results.</summary>
internal static partial class WideColumns
{
    // With fewer rows above it, a problem's results may be their mean by chance.
    private const int FewestSummarised = 3;

    // What rounding to three digits leaves of a mean.
    private const double Rounding = 0.005;

    /// <summary>The column that numbers the replicates, if one without another role does.</summary>
    public static SheetCell[] Replicate(SheetTable table, SheetCell[] taken) =>
        [.. table.Headings.Where(heading => ResultWords.NamesReplicates(heading.Text)).Take(1).Except(taken)];

    /// <summary>The column that names the rows, if one without another role does. They are then the problems.</summary>
    public static SheetCell[] RowNames(SheetTable table, SheetCell[] taken, ReadingNotes notes)
    {
        IEnumerable<SheetCell> likely = table.Headings.Where(heading => ResultWords.NamesProblems(heading.Text))
            .Concat(table.Headings.Where(heading => ResultWords.NamesDatasets(heading.Text)))
            .Concat(table.Headings.Take(1).Where(heading => !HoldsResults(table, heading)));
        if (likely.Take(1).Except(taken).ToArray() is not [var names])
        {
            return [];
        }

        notes.Understand(names.Place, $"the column {names.Quoted} names the problems.");
        return [names];
    }

    /// <summary>Leaves out footnotes, and the means and ranks that papers print below their results.</summary>
    public static void SkipOtherRows(SheetTable table, ReadingNotes notes)
    {
        const string Summary = "a summary of other rows.";
        SheetCell[] labels = [.. table.Below(table.Headings[0])];
        table.Skip([.. labels.Where(label => Summaries().IsMatch(Label.Word(label.Text)))], Summary, notes);
        table.Skip([.. labels.Where(IsAlone)], "a row without results.", notes);
        table.Skip([.. table.Below(table.Headings[0]).TakeLast(1).Where(label => Summarises(table, label))], Summary, notes);

        bool IsAlone(SheetCell label) => !RunOutcomes.IsResponse(label) && table.Sheet.Filled(label.Row).Count() == 1;
    }

    // One slip of the keyboard, or stars on the best results, must not turn a method into a label: it is refused later.
    public static bool HoldsResults(SheetTable table, SheetCell heading) =>
        table.Below(heading).Where(cell => !cell.IsBlank).ToArray() is [_, ..] filled
        && 2 * filled.Count(cell => RunOutcomes.IsResponse(cell) || MarkedNumber().IsMatch(cell.Text)) >= filled.Length;

    // Whatever its label says, a last row of the means or the sums of every column is no problem.
    private static bool Summarises(SheetTable table, SheetCell label)
    {
        NumberColumn[] columns = [.. table.Headings.Where(heading => heading.InRow(label.Row).IsNumber)
            .Select(heading => NumberColumn.Of(table, heading, mark: null))];
        return !label.Text.Any(char.IsDigit) && columns.Length > 1 && columns.All(column =>
        {
            double last = column.Values[^1]!.Value;
            double[] above = [.. column.Values.SkipLast(1).OfType<double>()];
            double slack = Rounding * Math.Min(Math.Abs(last), above is [] ? 0 : above.Max() - above.Min());
            return above.Length >= FewestSummarised
                && Math.Min(Math.Abs(above.Average() - last), Math.Abs(above.Sum() - last)) < slack;
        });
    }

    [GeneratedRegex("^((mean|average|avg|geomean|median)?(rank|gap|time)?(?<=.)|wins|(no|numberof)?best|sd|stde?v|std(dev)?"
        + "|mittel(wert)?|durchschnitt|moyenne|promedio|m[eé]dia|среднее|平均值?)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Summaries();

    [GeneratedRegex(@"^-?[0-9][0-9.,]* ?([%*†‡±(]|\+/?-)", RegexOptions.ExplicitCapture)]
    private static partial Regex MarkedNumber();
}
