using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Decides what each table is: as the user says, or else by its shape, captions and names. In doubt, it asks.</summary>
internal static class TableClassifier
{
    public static void Decide(IReadOnlyList<FoundTable> tables, ScanContext context)
    {
        FoundTable[] open = [.. tables.Where(table => Stated(table, context.Options) is null)];
        foreach (FoundTable table in tables)
        {
            table.Kind = Stated(table, context.Options)
                ?? table.Captions.SelectMany(Vocabulary.KindsIn).Concat(table.Possible).First(table.Possible.Contains);
        }

        // A caption can mislead: the only list of sizes is the departments, and the only chart is the flows.
        Promote(TableKind.Departments, TableKind.Today);
        Promote(TableKind.Departments, TableKind.Zones);
        if (tables.Count(table => table.Kind == TableKind.Period) == 1)
        {
            foreach (FoundTable only in open.Where(table => table.Kind == TableKind.Period))
            {
                only.Kind = TableKind.Flows;
            }
        }

        Promote(TableKind.Flows, TableKind.UnitCosts, TableKind.Period, TableKind.Routes);
        foreach (FoundTable table in open.Reverse())
        {
            ByNames(table, [.. tables.Where(other => other != table && other.Kind == table.Kind)], context);
        }

        void Promote(TableKind needed, TableKind from, params TableKind[] standIns)
        {
            if (!tables.Any(table => table.Kind == needed || standIns.Contains(table.Kind))
                && open.FirstOrDefault(table => table.Kind == from && table.Possible.Contains(needed)) is { } only)
            {
                only.Kind = needed;
            }
        }
    }

    /// <summary>Asks about the tables that could mean two things, and refuses a flag that cannot be right.</summary>
    public static void Confirm(IReadOnlyList<FoundTable> tables, ScanContext context)
    {
        foreach (FoundTable table in tables)
        {
            if (Stated(table, context.Options) is null)
            {
                Question(table, tables, context);
            }
            else if (table.Kind != TableKind.Skip && !table.Possible.Contains(table.Kind))
            {
                throw new InputException(table.Place, $"--table says {Keyword.Of(table.Kind)}, but by its shape this table can "
                    + $"only be {string.Join(" or ", table.Possible.Select(Keyword.Of))}.");
            }
        }
    }

    private static TableKind? Stated(FoundTable table, ImportOptions options) =>
        table.Names.Reverse().Select(options.KindOf).FirstOrDefault(kind => kind is not null);

    // A second list of the same departments places them. A second chart with other labels is about their locations.
    private static void ByNames(FoundTable table, FoundTable[] rivals, ScanContext context)
    {
        bool isPlaced =
            table is ListTable { Kind: TableKind.Departments } list && list.Has(ColumnRole.X) && !list.Has(ColumnRole.Fixed);
        if (rivals is [] || !(isPlaced || table is ChartTable { Kind: TableKind.Flows, IsUnlabelled: false }))
        {
            return;
        }

        var names = new NameIndex(rivals.SelectMany(rival => rival.Departments).Select(cell => cell.Text));
        if (isPlaced && table.Departments.Any() && table.Departments.All(cell => names.Knows(cell.Text)))
        {
            table.Kind = TableKind.Today;
            context.Notes.Assume(table.Place, "these are today's places, since another table lists the same departments.");
        }
        else if (!isPlaced && names.Count > 0
            && !table.Departments.Any(cell => names.Knows(cell.Text) || context.Roster.IsListed(cell)))
        {
            table.Kind = TableKind.Distances;
        }
    }

    private static void Question(FoundTable table, IReadOnlyList<FoundTable> tables, ScanContext context)
    {
        bool rivalled = tables.Any(other => other != table && other.Kind == table.Kind);
        if (table.Kind == TableKind.Skip)
        {
            context.Notes.Skip(table.Place, "a chart of words, which are neither amounts nor ratings.");
        }
        else if (rivalled && table.Kind == TableKind.Flows && table != tables.First(other => other.Kind == TableKind.Flows))
        {
            throw new InputException(table.Place, "this is a second table of flows. "
                + $"Add --table \"{table.NameAmong(tables)}=flows\" to add it to the first, "
                + "or say =skip, =unit-costs, =closeness or =distances. For a plan, say =period of each.");
        }
        else if (rivalled && table is ListTable { Kind: TableKind.Departments } list && list.Has(ColumnRole.X)
            && !list.Has(ColumnRole.Area) && !list.Has(ColumnRole.Fixed)
            && !list.Captions.Skip(1).Any(caption => Vocabulary.RoleOf(Vocabulary.Words(caption)) == ColumnRole.Department))
        {
            throw new InputException(table.Place, "what are these rectangles? "
                + $"Add --table \"{table.NameAmong(tables)}=obstacles\", or say =fixed, =today, =zones, =departments or =skip.");
        }
    }
}
