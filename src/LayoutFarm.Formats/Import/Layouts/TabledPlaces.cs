using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Reading;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Layouts;

/// <summary>
/// Where tables have the departments: a list of positions, perhaps by period, and perhaps a list of their doors.
/// </summary>
internal static class TabledPlaces
{
    public static List<PlacedDepartment>[] ByPeriod(IReadOnlyList<FoundTable> tables, ProblemDraft draft, string file)
    {
        ListTable[] lists = [.. tables.OfType<ListTable>().Where(list => list.Has(ColumnRole.X) && list.Has(ColumnRole.Y)
            && list.Kind is TableKind.Departments or TableKind.Today or TableKind.Fixed or TableKind.Doors)];
        ListTable[] places = [.. lists.Where(list => list.Kind != TableKind.Doors)];
        if (places is [])
        {
            throw new InputException(file, "there is no table of positions. It needs the columns Department, X and Y, and Width "
                + "and Length unless the departments are rigid. --column HEADING=ROLE explains other headings.");
        }

        ILookup<(string, string?), Door> doors = lists.Except(places).SelectMany(draft.RowsOf)
            .ToLookup(entry => (Period(entry), draft.Names.Lookup(entry.Id.Text)), RuleReader.DoorIn);
        List<PlacedDepartment>[] periods = [.. places.SelectMany(draft.RowsOf).GroupBy(Period)
            .OrderBy(period => NumberText.Parse(period.Key, DecimalMark.Point))
            .Select(period => period.Select(Place).ToList())];
        foreach (ListTable list in places)
        {
            // The problem says these, and an exported workbook only repeats them.
            list.PassOver(ColumnRole.Area, ColumnRole.Name);
            UnreadColumns.Account(list, draft.Notes);
        }

        return periods;

        PlacedDepartment Place(ListRow entry)
        {
            string id = draft.Names.Find(entry.Id);
            Department department = draft.Departments[id];
            Shape? shape = department.Fixed is { } place ? new(place.Width, place.Height) : department.Shape;
            return new(id, entry.Box(shape), entry.Id.Place) { Doors = [.. doors[(Period(entry), id)]] };
        }
    }

    private static string Period(ListRow entry) => Label.Key(entry.Text(ColumnRole.Period) ?? "");
}
