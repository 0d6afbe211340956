using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Layouts;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import;

/// <summary>Makes a layout of a table of positions, or of a workbook or drawing that was exported and then edited.</summary>
internal static class LayoutImport
{
    public static Layout Read(PlannerFiles files, Problem problem, ImportOptions options, ReadingNotes notes)
    {
        string file = files.Names[0];
        if (problem.LocationDistances is not null)
        {
            throw new InputException(file,
                "the problem has locationDistances, so its layouts are assignments. Give a layout file.");
        }

        if (TabledCells.Read(files.Sheets, problem, notes) is { } grid)
        {
            return grid;
        }

        var context = new ScanContext(options, new(), notes);
        foreach (Department department in problem.Departments)
        {
            context.Roster.List(department.Id);
            context.Roster.List(department.Label);
            context.Roster.Mention(department.Id);
        }

        List<FoundTable> tables = SheetScan.Of(SheetsOfPlaces(files.Sheets, notes), context);
        var draft = new ProblemDraft(context, new(tables, LengthUnit.Named(problem.Units), notes));
        var transform = CadTransform.Of(problem);
        draft.Floor.SetCad(problem.Site, problem.Cad ?? new(0, 0, null), transform);
        foreach (Department department in problem.Departments)
        {
            draft.Names.Enter(department.Id, department.Name, file);
            draft.Departments.Add(department.Id, department);
        }

        IEnumerable<List<PlacedDepartment>> periods =
            files.Drawings is [var drawing] && new DrawnPlaces(drawing, problem.Site, transform, draft) is var drawn
                ? drawn.Periods().Select(drawn.In)
                : TabledPlaces.ByPeriod(tables, draft, file);
        RectangleLayout[] layouts = [.. periods.Select(placed => Assemble(placed, problem, draft, file))];
        Layout layout = layouts is [var only] ? only : new PlanLayout(layouts);
        return layout.Mismatch(problem) is { } fault ? throw new InputException(file, fault.Cause) : layout;
    }

    // In an exported workbook, the costs and the rest follow from the positions and the doors.
    private static IReadOnlyList<Sheet> SheetsOfPlaces(IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        if (!LayoutSheets.AreIn(sheets))
        {
            return sheets;
        }

        foreach (Sheet added in sheets.Where(sheet => !LayoutSheets.All.Contains(sheet.Name)))
        {
            notes.Skip(added.Place, $"the layout is that on the sheet {LayoutSheets.Positions}.");
        }

        return [.. sheets.Where(sheet => sheet.Name is LayoutSheets.Positions or LayoutSheets.Doors)];
    }

    private static RectangleLayout Assemble(List<PlacedDepartment> places, Problem problem, ProblemDraft draft, string file)
    {
        Dictionary<string, PlacedDepartment> byId = [];
        foreach (PlacedDepartment placed in places)
        {
            string id = draft.Names.Lookup(placed.Name)
                ?? throw new InputException(placed.Source, draft.Names.WhyUnknown(placed.Name));
            if (!byId.TryAdd(id, placed))
            {
                throw new InputException(placed.Source, $"\"{id}\" is placed twice: see {byId[id].Source}.");
            }

            if (placed.Box.ShortSide <= 0)
            {
                throw new InputException(placed.Source, $"the width and length of \"{id}\" must be more than 0.");
            }
        }

        string[] missing =
            [.. problem.Departments.Where(one => one.Fixed is null && !byId.ContainsKey(one.Id)).Select(one => one.Id)];
        if (missing is [var first, ..])
        {
            string who = missing.Length > 1 ? $"\"{first}\" and {Figure.Whole(missing.Length - 1)} more have"
                : $"\"{first}\" has";
            throw new InputException(file, $"{who} no place here. A layout places every department that is not fixed.");
        }

        var bare = new RectangleLayout(problem.Departments
            .Select(one => new Placement(one.Id, byId.GetValueOrDefault(one.Id)?.Box ?? one.Fixed.GetValueOrDefault())));
        var whole = new RectangleLayout(bare.Departments)
        {
            Doors = byId.Where(placed => placed.Value.Doors.Count > 0)
                .ToDictionary(placed => placed.Key, placed => placed.Value.Doors),
        };
        if (problem.Travel is null || whole.Doors.Count == 0)
        {
            return bare;
        }

        if (DoorsSuit(whole, bare, problem))
        {
            return whole;
        }

        draft.Notes.Assume(file, "its doors no longer suit the places, so the best ones are chosen afresh.");
        return bare;
    }

    // Whoever moves a department seldom moves the doors that it now blocks or has left behind.
    private static bool DoorsSuit(RectangleLayout given, RectangleLayout bare, Problem problem)
    {
        int broken = given.Mismatch(problem) is null ? given.Violations(problem).Count() : int.MaxValue;
        return broken == 0 || broken <= bare.Violations(problem).Count();
    }
}
