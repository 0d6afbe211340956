using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads a list of departments: their areas or rigid sides, and where some of them stand.</summary>
/// <param name="list">The list.</param>
/// <param name="tables">All the tables, from which a list without names takes them.</param>
/// <param name="draft">What has been read.</param>
internal sealed class DepartmentReader(ListTable list, IReadOnlyList<FoundTable> tables, ProblemDraft draft)
{
    // A stated area may differ from width times length by this share, as rounding does. More would hide a slip.
    private const double AreaRounding = 0.01;

    private NameIndex KeptNames => field ??= new(tables.Where(table => table.Kind == TableKind.Departments)
        .SelectMany(table => table.Departments).Select(name => name.Text));

    public string Read()
    {
        if (list.Kind == TableKind.Elsewhere)
        {
            LeaveOut(new(list.Rows.Concat(list.LeftOut).Order()), before: int.MaxValue);
            return $"{Figure.Count(list.Rows.Count, "department")} elsewhere, not to be laid out";
        }

        ListRow[] entries = [.. draft.RowsOf(list)];
        string[] ids = list.HasRooms ? ReadRooms(entries) : Ids(entries);
        Queue<int> leftOut = new(list.LeftOut);
        foreach ((ListRow entry, string id) in list.HasRooms ? [] : entries.Zip(ids))
        {
            LeaveOut(leftOut, before: entry.Start.Row);
            string? name = list.Labels is [_, var role, ..] ? entry.Text(role) : null;
            draft.Add(Sized(id, entry) with { Name = name }, NameOf(entry).Place);
            PropertyReader.Apply(id, entry, draft);
            RequireAreasAgree(id, entry);
            AddWingNames(id, entry);
        }

        LeaveOut(leftOut, before: int.MaxValue);
        Place(entries, ids);
        Department[] read = [.. ids.SelectMany(id => MachineCopies.Of(draft.Departments[id], draft))];
        int anchored = read.Count(one => one.Fixed is not null);
        int rigid = read.Count(one => one is { Shape: not null, Fixed: null });
        string square = draft.Units.Unit is { } unit ? $" {unit.Symbol}2" : "";
        return Figure.Count(read.Length, "department")
            + (rigid > 0 ? $", {rigid} rigid" : "")
            + (anchored > 0 ? $", {anchored} fixed" : "")
            + $", with an area of {Figure.Of(read.Sum(one => one.Area))}{square}";
    }

    private SheetCell NameOf(ListRow entry) => list.Labels is [] ? entry.Start : entry.Id;

    // They keep their place among the names, since a chart without labels has a row for each.
    private void LeaveOut(Queue<int> rows, int before)
    {
        while (rows.TryPeek(out int row) && row < before)
        {
            var entry = new ListRow(list, rows.Dequeue(), draft.NumbersOf(list), draft);
            if (!(list.HasRooms && entry.Text(ColumnRole.Department) is null) && entry.Id is var id
                && !draft.Names.Knows(id) && !KeptNames.Knows(id.Text))
            {
                draft.Names.Enter(id.Text, list.Labels is [_, var role, ..] ? entry.Text(role) : null, id.Place);
                draft.Copies[id.Text] = [];
                draft.LeftOut.Add(id.Text);
            }
        }
    }

    private void AddWingNames(string id, ListRow entry)
    {
        if (list.Labels is [var role, ..] && entry.Wing is { } wing)
        {
            string room = entry[role].Text;
            Array.ForEach([room, $"{wing} {room}", $"{room} {wing}", $"{room} ({wing})"], name => draft.Names.AddName(id, name));
        }
    }

    // Null if no column says.
    private bool? IsFixed(ListRow entry) =>
        list.Has(ColumnRole.Fixed) ? YesNo.FixedIn(entry[ColumnRole.Fixed]) ?? YesNo.Read(entry[ColumnRole.Fixed]) ?? false
        : list.Has(ColumnRole.Movable) && list.Has(ColumnRole.X) ? YesNo.Read(entry[ColumnRole.Movable]) == false
        : null;

    // Without names, the rows follow a chart of the same size, or are numbered as the flows number them.
    private string[] Ids(ListRow[] entries)
    {
        if (list.Labels is not [])
        {
            return [.. entries.Select(entry => entry.Id.Text)];
        }

        ChartTable? chart = tables.OfType<ChartTable>()
            .FirstOrDefault(one => one is { IsUnlabelled: false, Kind: not TableKind.Distances }
                && one.Side.Count == entries.Length);
        int first = tables.SelectMany(table => table.Departments).Any(name => name.Text == "0") ? 0 : 1;
        draft.Notes.Assume(list.Place, chart is null ? $"the departments have no names, and are numbered from {first}."
            : $"the departments have no names, and follow the rows of {chart.Place}.");
        return [.. chart?.Side.Select(label => label.Text) ?? entries.Select((_, i) => $"{first + i}")];
    }

    // A row with no department belongs to the one above.
    private string[] ReadRooms(ListRow[] entries)
    {
        string? above = null;
        List<string> ids = [];
        foreach (var rooms in entries.GroupBy(room => above = room.Text(ColumnRole.Department) ?? above ?? room.Id.Text))
        {
            double area = rooms.Sum(room => Sized(rooms.Key, room).Area
                * (draft.AreasInTotal.Remove(rooms.Key) ? 1 : room.Number(ColumnRole.Count) ?? 1));
            draft.Add(new Department(rooms.Key, UnitConverter.Tidy(area)), rooms.First().Start.Place);
            ids.Add(rooms.Key);
        }

        return [.. ids];
    }

    private Department Sized(string id, ListRow entry)
    {
        double? area = entry.Number(ColumnRole.Area);
        double? total = entry.Number(ColumnRole.TotalArea);
        if (entry.Sides() is not var (width, height))
        {
            draft.AreasInTotal.UnionWith(area is null && total is not null ? [id] : []);
            return new Department(id, area ?? total ?? draft.Options.Area ?? throw NameOf(entry).Error(
                $"\"{id}\" has no area, and no width and length. Give it a size, or add --area A for all that have none."));
        }

        if (draft.Options.Flexible)
        {
            return new Department(id, area ?? UnitConverter.Tidy(width * height));
        }

        if (entry.Text(ColumnRole.Fixed) is null && !list.HasRooms)
        {
            draft.Notes.Assume(list.Place,
                "a width and length make a rigid shape that may turn. --flexible keeps only the area.");
        }

        if (area is { } stated && Math.Abs(stated - width * height) > AreaRounding * stated)
        {
            draft.Notes.Skip(entry[ColumnRole.Area].Place, $"the area of \"{id}\", which is not {Figure.Size(width, height)}.");
        }

        return Department.Rigid(id, width, height);
    }

    private void RequireAreasAgree(string id, ListRow entry)
    {
        int count = draft.Counts.GetValueOrDefault(id, 1);
        if (entry.Number(ColumnRole.TotalArea) is { } total && !draft.AreasInTotal.Contains(id)
            && Math.Abs(total - count * draft.Departments[id].Area) > AreaRounding * total)
        {
            throw entry[ColumnRole.TotalArea].Error(
                $"the total area of \"{id}\" is not {count} times {Figure.Of(draft.Departments[id].Area)}. To go by the size of "
                + $"one, add --column \"{list.Only(ColumnRole.TotalArea)!.InFlags}=skip\"; or skip the other column.");
        }
    }

    private void Place(ListRow[] entries, string[] ids)
    {
        bool areToday = list.Positions == PositionUse.Today;
        foreach ((ListRow entry, string id) in list.HasRooms ? [] : entries.Zip(ids))
        {
            bool isPlaced = entry.Position() is not null;
            bool isFixed = IsFixed(entry) ?? (isPlaced && !areToday);
            if ((isFixed || isPlaced) && draft.Counts.GetValueOrDefault(id, 1) != 1)
            {
                throw entry.Start.Error(
                    $"there are {draft.Counts[id]} of \"{id}\", but this row has one place. Give each its own row.");
            }

            if (isFixed)
            {
                draft.Departments[id] = draft.Departments[id] with { Fixed = entry.Box() };
            }
            else if (isPlaced)
            {
                draft.Floor.AddToday(id, _ => entry.Box(), entry.Start.Place);
            }
        }

        if (entries.Any(entry => IsFixed(entry) is null && entry.Position() is not null))
        {
            draft.Notes.Assume(list.Place, (areToday ? "the positions are today's, and may change."
                : "the departments that have a position are fixed there.") + " A Fixed column of yes and no says otherwise.");
        }
    }
}
