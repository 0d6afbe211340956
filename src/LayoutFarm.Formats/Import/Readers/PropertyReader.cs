using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Reads what a row says of a department beside its size and place, in the list of departments or in another.</summary>
internal static class PropertyReader
{
    public static string Read(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            Apply(draft.Names.Find(entry.Id), entry, draft);
        }

        return $"more about {Figure.Count(list.Rows.Count, "department")}";
    }

    public static void Apply(string id, ListRow entry, ProblemDraft draft)
    {
        Department department = Oriented(draft.Departments[id], entry);
        draft.Departments[id] = department with
        {
            MaxAspectRatio = Ratio(entry, draft) ?? department.MaxAspectRatio,
            MinSide = entry.Number(ColumnRole.MinSide) ?? department.MinSide,
            MoveCost = entry.Number(ColumnRole.MoveCost) ?? department.MoveCost,
            Clearance = entry.Number(ColumnRole.Clearance) ?? department.Clearance,
            MaxDoors = Whole(entry, ColumnRole.MaxDoors, Limits.Doors) ?? department.MaxDoors,
        };
        bool isStated = entry.List.Only(ColumnRole.Count) is { IsStated: true };
        if (Whole(entry, ColumnRole.Count, isStated ? Limits.Departments : CountColumns.MostLikely) is { } count)
        {
            draft.Counts[id] = count;
        }
    }

    private static int? Whole(ListRow entry, ColumnRole role, int most)
    {
        double? number = entry.Number(role);
        if (number is not { } given || (double.IsInteger(given) && given <= most))
        {
            return (int?)number;
        }

        string heading = entry.List.InFlags(entry.List.Only(role)!);
        string insist = role == ColumnRole.Count && double.IsInteger(given) && given <= Limits.Departments
            ? $" If there are so many, add --column \"{heading}=count\"."
            : "";
        throw entry[role].Error(
            $"{Figure.Exact(given)} is no likely {(role == ColumnRole.Count ? "number of machines" : "number of doors")}."
            + $"{insist} If the column means something else, add --column \"{heading}=skip\".");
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

        Heading rotation = entry.List.Only(ColumnRole.Rotation)!;
        if (!rotation.IsStated)
        {
            throw rotation.Cell.Error($"must the machines keep these angles? If so, add --column \"{entry.List.InFlags(rotation)}"
                + $"=rotation\". To let the search turn them, add --column \"{entry.List.InFlags(rotation)}=skip\".");
        }

        Department turned = entry.IsTurned() ? department.WithShape(new(shape.Height, shape.Width)) : department;
        return turned with { Turn = false };

        bool? Says(ColumnRole role) => entry.List.Has(role) ? YesNo.Read(entry[role]) : null;
    }
}
