using LayoutFarm.Checks;
using LayoutFarm.Formats.Import.CadPlans;
using LayoutFarm.Formats.Import.Detection;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Reading;
using LayoutFarm.Formats.Qaplib;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>Makes a problem of a planner's tables and CAD plans.</summary>
internal sealed class ProblemImport
{
    private readonly List<FoundTable> _tables;
    private readonly DrawingImport _drawings;
    private readonly ProblemDraft _draft;
    private readonly string[] _files;

    private ProblemImport(PlannerFiles files, ImportMapping mapping, ReadingNotes notes)
    {
        ImportOptions options = mapping.Options;
        _drawings = new(files.Drawings);
        ScanContext context = ContextOf(_drawings, options, notes);
        _files = files.Names;
        _tables = MappedTables.Read(mapping, files.Sheets, context);
        _draft = new(context, new UnitConverter(_tables, options.Units, notes, CadUnits.OfBareTables(files.Drawings, options)));
        _draft.Trace("site", "--site");
    }

    private string AllFiles => string.Join(", ", _files);

    /// <summary>A saved mapping, if any, as the flags edit it, with what is proposed for the rest of the files.</summary>
    public static ImportMapping Map(PlannerFiles files, ImportMapping? saved, ImportOptions flags, ReadingNotes notes)
    {
        ImportOptions options = saved is null ? flags : MappingSettings.Merge(flags, saved.Options);
        return new(options, MappingProposal.Of(files.Sheets, saved?.Tables, ContextOf(new(files.Drawings), options, notes)));
    }

    public static Problem Read(PlannerFiles files, ImportOptions options, ReadingNotes notes) =>
        Follow(files, Map(files, saved: null, options, notes), notes);

    /// <summary>Reads by what <see cref="Map"/> gave. The notes hold what was read so far, even if this throws.</summary>
    public static Problem Follow(PlannerFiles files, ImportMapping mapping, ReadingNotes notes)
    {
        var import = new ProblemImport(files, mapping, notes);
        import.ReadDepartments();
        SiteFacts facts = import.ReadFloor();
        import.ReadRelations();
        return import.Complete(facts, import.ReadLocations());
    }

    private static ScanContext ContextOf(DrawingImport drawings, ImportOptions options, ReadingNotes notes)
    {
        var context = new ScanContext(options, new(), notes);
        foreach (string id in drawings.Departments)
        {
            context.Roster.Mention(id);
        }

        return context;
    }

    private void ReadDepartments()
    {
        Each<ListTable>(
            (list, _) => new DepartmentReader(list, _tables, _draft).Read(), TableKind.Departments, TableKind.Elsewhere);
        if (_draft.Departments.Count == 0)
        {
            UnsizedDepartments.Read(_tables, _draft);
        }

        Each<ListTable>(PropertyReader.Read, TableKind.Properties);
        MachineCopies.Make(_draft);
    }

    private SiteFacts ReadFloor()
    {
        bool lacksSite = _draft.Options.Site is null && !Of<ListTable>(TableKind.Site).Any(SiteFacts.GivesSite);
        _drawings.ReadBuilding(lacksSite, _draft);
        Each<ListTable>(PlaceReader.Fixed, TableKind.Fixed);
        MissingInput.RequireDepartments(_draft, AllFiles);
        var facts = SiteFacts.Read([.. Of<ListTable>(TableKind.Site)], _tables, _draft);
        Each<ListTable>((list, _) => PlaceReader.Building(list, facts.AisleWidth is not null, _draft), TableKind.Obstacles);
        Each<ListTable>(PlaceReader.Today, TableKind.Today);
        Each<ListTable>(RuleReader.Zones, TableKind.Zones);
        Each<ListTable>(RuleReader.Doors, TableKind.Doors);
        if (facts.Site is { } site)
        {
            _drawings.ReadToday(site, _draft);
        }

        return facts;
    }

    private void ReadRelations()
    {
        Each<ListTable>(VehicleReader.Read, TableKind.Vehicles);
        Each<FoundTable>(FlowReader.Read, TableKind.Flows, TableKind.Period);
        Each<ListTable>((list, _) => RouteReader.Read(list, Of<ListTable>(TableKind.Demand), _draft), TableKind.Routes);
        Each<ListTable>((list, _) => RouteReader.Demand(list, _draft), TableKind.Demand);
        Each<FoundTable>(UnitCostReader.Read, TableKind.UnitCosts);
        FoundTable[] charts = [.. Of<FoundTable>(TableKind.Closeness)];
        Each<FoundTable>(
            (table, _) => ClosenessReader.Read(table, charts.Length > 1 ? table.NameAmong(charts) : null, _draft),
            TableKind.Closeness);
        Each<FoundTable>(RuleReader.Apart, TableKind.Apart);
        Each<FoundTable>(RuleReader.Near, TableKind.Near);
        MachineCopies.ShareFlows(_draft, AllFiles);
    }

    // Given distances make the problem only where nothing has a size. Otherwise the layout decides them.
    private double[][]? ReadLocations()
    {
        FoundTable[] tables = [.. Of<FoundTable>(TableKind.Distances)];
        if (tables is [var only] && _draft.Unsized.Count == _draft.Departments.Count && _draft.Options.Area is null
            && _draft.Floor.Cad is null)
        {
            return DistanceReader.Read(only, _draft);
        }

        foreach (FoundTable table in tables)
        {
            table.Kind = TableKind.Skip;
            string flag = $"add --table \"{table.InFlags(_tables)}";
            string otherwise = !table.Departments.All(_draft.Names.Knows) ? ""
                : table is ChartTable ? $" If it holds flows, {flag}=flows\"."
                : $" If they are limits, {flag}=apart\".";
            _draft.Notes.Skip(table.Place,
                $"a {(table is ChartTable ? "chart" : "list")} of distances, which the layout decides.{otherwise}");
        }

        return null;
    }

    private Problem Complete(SiteFacts facts, double[][]? distances)
    {
        var project = ProjectFacts.Read(_tables, _draft, AllFiles);
        foreach (ListTable list in _tables.OfType<ListTable>().Where(list => list.IsRead))
        {
            UnreadColumns.Account(list, _draft.Notes);
        }

        (Site site, Department[] departments) = distances is null ? MissingInput.Fill(facts.Site, _tables, _draft, AllFiles)
            : (QaplibProblem.SiteOf(distances.Length), [.. _draft.Departments.Values]);
        var pricing = new Pricing(_draft, project.Currency, AllFiles);
        pricing.Apply();
        var problem = new Problem
        {
            Name = Path.GetFileNameWithoutExtension(_files[0]),
            Source = string.Join(", ", _files.Select(Path.GetFileName)),
            Units = _draft.Units.Unit?.Symbol,
            Currency = project.Currency,
            Period = project.Period,
            Vehicles = _draft.Vehicles,
            Cad = _draft.Floor.Cad?.Frame,
            Site = site with
            {
                Obstacles = _draft.Floor.Obstacles,
                Aisles = _draft.Floor.Aisles,
                Columns = _draft.Floor.Columns,
                Names = _draft.Floor.PartNames,
            },
            Travel = facts.AisleWidth is { } width ? new Travel(width) : null,
            Distance = facts.Distance ?? Distance.Rectilinear,
            Departments = departments,
            Flows = _draft.Flows,
            Products = _draft.Products,
            Closeness = _draft.Closeness,
            Apart = _draft.Apart,
            Near = _draft.Near,
            Current = _draft.Floor.Current,
            CurrentOutlines = _draft.Floor.Outlines,
            MoveBudget = facts.MoveBudget,
            Horizon = facts.Horizon ?? 1,
            ChangeTime = facts.ChangeTime ?? 0,
            Periods = [.. _draft.Periods.Select(flows => new Period(flows))],
            LocationDistances = distances,
        };
        new Oddities(problem, _draft.Notes, AllFiles).Note(facts, pricing.HasGuessed);
        return ProblemCheck.FirstFault(problem) is { } fault ? throw _draft.Blame(fault, AllFiles) : problem;
    }

    private IEnumerable<T> Of<T>(params TableKind[] kinds) => _tables.Where(table => kinds.Contains(table.Kind)).Cast<T>();

    private void Each<T>(Func<T, ProblemDraft, string> read, params TableKind[] kinds)
        where T : FoundTable
    {
        foreach (T table in Of<T>(kinds))
        {
            _draft.Notes.Understand(table.Place, $"{read(table, _draft)}.");
        }
    }
}
