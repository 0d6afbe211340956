using LayoutFarm.Checks;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Readers;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>Makes a problem of a planner's tables.</summary>
internal static class ProblemImport
{
    /// <summary>Reads the sheets of one or more files. The notes hold what was read so far, even if this throws.</summary>
    public static Problem Read(IReadOnlyList<Sheet> sheets, ImportOptions options, ReadingNotes notes)
    {
        string[] files = [.. sheets.Select(sheet => sheet.File).Distinct()];
        string all = string.Join(", ", files);
        List<FoundTable> tables = SheetScan.Of(sheets, options, notes);
        var draft = new ProblemDraft(options, notes, new UnitConverter(tables, options.Units, notes));
        Each<ListTable>(DepartmentReader.Read, TableKind.Departments);
        Each<ListTable>(PlaceReader.Fixed, TableKind.Fixed);
        MissingInput.RequireDepartments(draft, all);
        var facts = SiteFacts.Read([.. Of<ListTable>(TableKind.Site)], draft);
        Each<ListTable>(facts.AisleWidth is null ? PlaceReader.Obstacles : PlaceReader.Building, TableKind.Obstacles);
        Each<ListTable>(PlaceReader.Today, TableKind.Today);
        Each<FoundTable>(FlowReader.Read, TableKind.Flows, TableKind.Period);
        ILookup<string, ListRow> demands = Of<ListTable>(TableKind.Demand).SelectMany(list => draft.RowsOf(list))
            .ToLookup(entry => Label.Key(entry[ColumnRole.Product].Text));
        Each<ListTable>((list, _) => RouteReader.Read(list, demands, draft), TableKind.Routes);
        Each<ListTable>((list, _) => RouteReader.Demand(list, draft), TableKind.Demand);
        Each<FoundTable>(UnitCostReader.Read, TableKind.UnitCosts);
        FoundTable[] charts = [.. Of<FoundTable>(TableKind.Closeness)];
        Each<FoundTable>(
            (table, _) => ClosenessReader.Read(table, charts.Length > 1 ? table.NameAmong(charts) : null, draft),
            TableKind.Closeness);
        foreach (ListTable list in tables.OfType<ListTable>().Where(list => list.Kind != TableKind.Skip))
        {
            list.NoteUnread(notes);
        }

        (Site site, Department[] departments) = MissingInput.Fill(facts.Site, tables, draft, all);
        var problem = new Problem
        {
            Name = Path.GetFileNameWithoutExtension(files[0]),
            Source = string.Join(", ", files.Select(Path.GetFileName)),
            Units = draft.Units.Unit?.Symbol,
            Site = site with
            {
                Obstacles = draft.Obstacles,
                Aisles = draft.Aisles,
                Columns = draft.Columns,
                Names = draft.PartNames,
            },
            Travel = facts.AisleWidth is { } width ? new Travel(width) : null,
            Distance = facts.Distance ?? Distance.Rectilinear,
            Departments = departments,
            Flows = draft.Flows,
            Products = draft.Products,
            Closeness = draft.Closeness,
            Current = draft.Current,
            Horizon = facts.Horizon ?? 1,
            ChangeTime = facts.ChangeTime ?? 0,
            Periods = [.. draft.Periods.Select(flows => new Period(flows))],
        };
        MissingInput.NoteOddities(problem, facts, notes, all);
        return ProblemCheck.FirstFault(problem) is { } fault ? throw draft.Blame(fault, all) : problem;

        IEnumerable<T> Of<T>(params TableKind[] kinds) => tables.Where(table => kinds.Contains(table.Kind)).Cast<T>();

        void Each<T>(Func<T, ProblemDraft, string> read, params TableKind[] kinds)
            where T : FoundTable
        {
            foreach (T table in Of<T>(kinds))
            {
                notes.Understand(table.Place, $"{read(table, draft)}.");
            }
        }
    }
}
