using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>What lists and charts agree on about a line of totals.</summary>
internal static class Totals
{
    /// <summary>
    /// Whether a label says "total" and means it. A department may be called "Sum", if both a list and the flows have it. The
    /// survey therefore lets such a line count where its figures deny that it is a total.
    /// </summary>
    public static bool SaysSo(SheetCell label, ScanContext context, Func<bool> figuresDeny) =>
        Label.IsTotal(label.Text) && context.Options.UseOf(label) != RowUse.Keep
        && !(context.Roster.IsSurvey ? figuresDeny() : context.Roster.IsListed(label) && context.Roster.IsMentioned(label));

    /// <summary>Whether a line that sums the others may be left out, since no other table knows it as a department.</summary>
    public static bool MayBe(SheetCell label, ScanContext context) =>
        context.Options.UseOf(label) != RowUse.Keep && !context.Roster.IsMentioned(label);

    public static void Note(IEnumerable<SheetCell> labels, string line, ReadingNotes notes)
    {
        ILookup<bool, SheetCell> worded = labels.ToLookup(label => Label.IsTotal(label.Text));
        notes.Skip([.. worded[true]], $"a {line} of totals.");
        foreach (SheetCell label in worded[false])
        {
            notes.Skip(label.Place, label.IsEmpty || label.IsNumber ? $"a {line} that is the sum of others."
                : $"{label.Quoted}, a {line} that is the sum of others. "
                    + $"If it is a department, add --row \"{label.LabelInFlags}=keep\".");
        }
    }
}
