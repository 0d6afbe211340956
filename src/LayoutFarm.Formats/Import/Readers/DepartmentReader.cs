using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Reads a list of departments: areas or rigid sides, shape limits, move costs, and where some of them stand.</summary>
internal static class DepartmentReader
{
    // A stated area may differ from width times length by this share, as rounding does. More would hide a slip.
    private const double AreaRounding = 0.01;

    public static string Read(ListTable list, ProblemDraft draft)
    {
        ListRow[] entries = [.. draft.RowsOf(list)];

        // With no Fixed column, positions for everything can only be today's: a plant that is all fixed needs no layout.
        bool allPlaced = entries.All(entry => entry.Position() is not null);
        bool saysToday = list.Headings.Any(heading =>
            heading.Role == ColumnRole.X && Vocabulary.KindsIn(heading.Cell.Text).Contains(TableKind.Today));
        List<Department> read = [];
        foreach (ListRow entry in entries)
        {
            Department department = Sized(entry, list, draft) with
            {
                Name = list.Labels is [_, var name, ..] ? entry.Text(name) : null,
                MaxAspectRatio = entry.Number(ColumnRole.MaxAspectRatio),
                MinSide = entry.Number(ColumnRole.MinSide),
                MoveCost = entry.Number(ColumnRole.MoveCost) ?? 0,
            };
            bool isFixed = list.Has(ColumnRole.Fixed)
                ? IsYes(entry[ColumnRole.Fixed])
                : entry.Position() is not null && !allPlaced && !saysToday;
            if (isFixed)
            {
                department = department with { Fixed = PlaceReader.Box(entry, list, draft) };
            }
            else if (entry.Position() is not null)
            {
                PlaceReader.AddToday(department.Id, entry, PlaceReader.Box(entry, list, draft), draft);
            }

            draft.Add(department, entry.Id);
            read.Add(department);
        }

        if (!list.Has(ColumnRole.Fixed) && entries.Any(entry => entry.Position() is not null))
        {
            draft.Notes.Assume(list.Place, (allPlaced || saysToday ? "the positions are today's, and may change."
                : "the departments that have a position are fixed there.") + " A Fixed column of yes and no says otherwise.");
        }

        int anchored = read.Count(one => one.Fixed is not null);
        int rigid = read.Count(one => one is { Shape: not null, Fixed: null });
        string square = draft.Units.Unit is { } unit ? $" {unit.Symbol}2" : "";
        return Figure.Count(read.Count, "department")
            + (rigid > 0 ? $", {rigid} rigid" : "")
            + (anchored > 0 ? $", {anchored} fixed" : "")
            + $", with an area of {Figure.Of(read.Sum(one => one.Area))}{square}";
    }

    private static Department Sized(ListRow entry, ListTable list, ProblemDraft draft)
    {
        string id = entry.Id.Text;
        double? area = entry.Number(ColumnRole.Area);
        if (entry.Sides() is not var (width, height))
        {
            return new Department(id, area ?? throw entry.Id.Error($"{entry.Id.Quoted} has no area, and no width and length."));
        }

        if (draft.Options.Flexible)
        {
            return new Department(id, area ?? UnitConverter.Tidy(width * height));
        }

        if (entry.Text(ColumnRole.Fixed) is null)
        {
            draft.Notes.Assume(list.Place,
                "a width and length make a rigid shape that may turn. --flexible keeps only the area.");
        }

        if (area is { } stated && Math.Abs(stated - width * height) > AreaRounding * stated)
        {
            draft.Notes.Skip(entry[ColumnRole.Area].Place,
                $"the area of {entry.Id.Quoted}, which is not {Figure.Size(width, height)}.");
        }

        return Department.Rigid(id, width, height);
    }

    private static bool IsYes(SheetCell cell) => !cell.IsBlank && Label.Key(cell.Text) switch
    {
        "yes" or "y" or "true" or "1" or "x" or "✓" or "fixed" or "ja" or "wahr" or "oui" or "sí" => true,
        "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" => false,
        _ => throw cell.Error($"{cell.Quoted} is neither yes nor no."),
    };
}
