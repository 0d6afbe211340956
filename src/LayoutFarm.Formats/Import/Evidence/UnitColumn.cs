using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>A column that names the unit of each row's measures.</summary>
internal static class UnitColumn
{
    public static void Apply(ListColumns columns)
    {
        Heading[] bare = [.. columns.All.Where(heading => heading is { IsMeasure: true, Unit: null })];
        Heading? named = columns.Spare.Concat(columns.With(ColumnRole.Amount))
            .FirstOrDefault(heading => bare is not [] && columns.Holds(heading, cell => UnitOf(cell) is not null));
        if (named is null)
        {
            return;
        }

        SheetCell[] units = [.. columns.Filled(named).DistinctBy(UnitOf)];
        if (units is [var first, var second, ..] && !columns.Context.Roster.IsSurvey)
        {
            throw second.Error($"this row is in {second.Text}, and an earlier one in {first.Text}. "
                + $"Give a column one unit, or add --column \"{named.InFlags}=skip\" if these are no units.");
        }

        foreach (Heading heading in bare)
        {
            columns.SetUnit(heading, UnitOf(units[0]));
        }
    }

    private static LengthUnit? UnitOf(SheetCell cell) =>
        LengthUnit.Split(Vocabulary.Words(cell.Text)) is ("", { } unit) ? unit : null;
}
