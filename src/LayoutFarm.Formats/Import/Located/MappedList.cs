using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Makes a list of the cells that a mapping gives it.</summary>
internal static class MappedList
{
    /// <summary>Null if it has no entries.</summary>
    public static ListTable? Of(TableArea area, IReadOnlyList<TableArea> areas, ReadingNotes notes)
    {
        TableMapping mapping = area.Mapping;
        string place = area.View[area.Top, area.Left].Place;
        if (area.Missing.FirstOrDefault() is { } missing)
        {
            IEnumerable<string> found = area.Columns.Select(column => area.HeadingAt(column).Text).Where(text => text != "");
            throw new InputException(place, Suggestion.Unknown(missing.Key, "a heading here", found)
                + $" Correct the columns or the range at {mapping.Source}.");
        }

        if (!area.Mapped.Values.Any(column => column.Role != ColumnRole.Skip) || area.Entries is [])
        {
            notes.Skip(place, area.Entries is [] ? "it has no rows of data."
                : throw new InputException(place, "no column of this table is read. Give its columns roles, or skip the table."));
            return null;
        }

        Heading[] headings = [.. area.Mapped.Select(column => HeadingOf(area, column.Key, column.Value, areas))];
        if (!areas.Any(area.IsCarriedBy))
        {
            SheetTable.RequireHeadings([.. headings.Select(heading => heading.Cell)], area.Rows, notes);
        }

        return new(WithUnitColumn(CellUnits.Lift(headings, area.Rows), area.Rows), area.Rows, mapping.Title)
        {
            Kind = mapping.Kind.GetValueOrDefault(),
            LeftOut = Filtered(area, notes),
            HasRooms = mapping.Rooms,
            Positions = mapping.Positions,
            Parts = mapping.Parts,
        };
    }

    private static Heading HeadingOf(TableArea area, int column, ColumnMapping mapping, IReadOnlyList<TableArea> areas)
    {
        SheetCell cell = area.HeadingAt(column);
        return Heading.As(cell, mapping.Role ?? ColumnRole.Skip, mapping.Unit ?? Heading.UnitIn(cell.Text)) with
        {
            InFlags = area.InFlags(column, areas),
            IsRedundant = mapping.Only.Count > 0
                || (area.Mapping.Kind == TableKind.Site && !area.View[area.Entries[0], column].IsFigure),
        };
    }

    // A blank may mean "as above" as well as "none", so it passes or fails only if the filter says which.
    private static int[] Filtered(TableArea area, ReadingNotes notes)
    {
        foreach ((int column, ColumnMapping filter) in area.Filters.Where(filter => !filter.Value.Only.Contains("")))
        {
            SheetCell heading = area.HeadingAt(column);
            if (area.Entries.Select(heading.InRow).Where(cell => cell.IsBlank).Take(1).ToArray() is [var blank])
            {
                string kept =
                    string.Concat(filter.Only.Append("").Select(value => $" --only \"{heading.LabelInFlags}={value}\""));
                throw blank.Error($"this row has no {heading.Quoted} to filter by. Fill it in, or keep such rows with{kept}.");
            }
        }

        int[] leftOut = [.. area.Entries.Except(area.Rows)];
        notes.Skip([.. leftOut.Select(area.LabelOf)],
            $"for another {string.Join(" or ", area.Filters.Select(filter => area.HeadingAt(filter.Key).Quoted))}.");
        return leftOut;
    }

    private static Heading[] WithUnitColumn(Heading[] headings, int[] rows)
    {
        if (Array.Find(headings, heading => heading.Role == ColumnRole.Unit) is not { } named)
        {
            return headings;
        }

        SheetCell[] units = [.. rows.Select(named.Cell.InRow).Where(cell => !cell.IsBlank)
            .DistinctBy(cell => Heading.UnitAlone(cell) ?? throw cell.Error($"{cell.Quoted} is no unit of length or area."))];
        LengthUnit? unit = units.Select(Heading.UnitAlone).FirstOrDefault();
        return units is [var first, var second, ..]
            ? throw second.Error($"this row is in {second.Text}, and an earlier one in {first.Text}. "
                + $"Give a column one unit, or add --column \"{named.InFlags}=skip\" if these are no units.")
            : [.. headings.Select(heading => heading with { Unit = heading.Unit ?? unit })];
    }
}
