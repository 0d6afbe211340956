using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads what a row says of a department beside its size and place, in the list of departments or in another.</summary>
internal static class PropertyReader
{
    public static string Read(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string id = draft.Names.Find(entry.Id);
            Apply(id, entry, draft);
            if (list.Labels is [_, var role, ..] && entry.Text(role) is { } name && name != id
                && draft.Departments[id] is { Name: null } nameless)
            {
                draft.Departments[id] = nameless with { Name = name };
                draft.Names.AddName(id, name);
            }
        }

        return $"more about {Figure.Count(list.Rows.Count, "department")}";
    }

    public static void Apply(string id, ListRow entry, ProblemDraft draft)
    {
        Department department = Oriented(draft.Departments[id], entry);
        draft.Departments[id] = department with
        {
            MaxAspectRatio = Ratio(entry, draft) ?? department.MaxAspectRatio,
            Group = entry.Text(ColumnRole.Group) is { } group ? Spelling(group, draft) : department.Group,
            MinSide = entry.Number(ColumnRole.MinSide) ?? department.MinSide,
            MoveCost = entry.Number(ColumnRole.MoveCost) ?? department.MoveCost,
            Clearance = entry.List.All(ColumnRole.Clearance).Max(entry.Number) ?? department.Clearance,
            MaxDoors = Whole(entry, ColumnRole.MaxDoors, Limits.Doors) ?? department.MaxDoors,
        };
        if (Whole(entry, ColumnRole.Count, Limits.Departments) is { } count)
        {
            draft.Counts[id] = count;
        }
    }

    // "assembly" among "Assembly" is a slip, and would get a colour of its own.
    private static string Spelling(string group, ProblemDraft draft) =>
        draft.Groups.TryAdd(Label.Key(group), group) ? group : draft.Groups[Label.Key(group)];

    private static int? Whole(ListRow entry, ColumnRole role, int most)
    {
        double? number = entry.Number(role);
        if (number is not { } given || (double.IsInteger(given) && given <= most))
        {
            return (int?)number;
        }

        throw entry[role].Error(
            $"{Figure.Exact(given)} is no likely {(role == ColumnRole.Count ? "number of machines" : "number of doors")}."
            + $" If the column means something else, add --column \"{entry.List.Only(role)!.InFlags}=skip\".");
    }

    private static double? Ratio(ListRow entry, ProblemDraft draft)
    {
        double? ratio = entry.Number(ColumnRole.MaxAspectRatio);
        if (ratio is not (> 0 and < 1))
        {
            return ratio;
        }

        draft.Notes.Assume(entry.List.Place, "a ratio below 1 is the short side over the long one, so 0.5 is a limit of 2.");
        return UnitConverter.Tidy(1 / ratio.Value);
    }

    // Only a rigid shape has an orientation to keep.
    private static Department Oriented(Department department, ListRow entry)
    {
        bool? mayTurn = Says(ColumnRole.MayTurn) ?? !Says(ColumnRole.KeepOrientation)
            ?? (entry.RotatesByYesOrNo ? Says(ColumnRole.Rotation) : null);
        if (department.Shape is not { } shape)
        {
            return department;
        }

        if (entry.Text(ColumnRole.Rotation) is null || entry.RotatesByYesOrNo || entry.Position() is not null
            || (entry.List.Has(ColumnRole.X) && !entry.IsTurned()))
        {
            return department with { Turn = mayTurn ?? department.Turn };
        }

        Department turned = entry.IsTurned() ? department.WithShape(new(shape.Height, shape.Width)) : department;
        return turned with { Turn = false };

        bool? Says(ColumnRole role) => entry.List.Has(role) ? YesNo.Read(entry[role]) : null;
    }
}
