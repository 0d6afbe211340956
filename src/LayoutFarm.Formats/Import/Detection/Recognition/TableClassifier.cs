using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>Decides what each table is: as the user says, or else by its shape, captions and names. In doubt, it asks.</summary>
internal sealed class TableClassifier(IReadOnlyList<FoundTable> tables, ScanContext context)
{
    private readonly Dictionary<FoundTable, TableKind[]> _possible = tables.ToDictionary(table => table, TableShape.Kinds);

    private FoundTable[] Open => field ??= [.. tables.Where(table => Stated(table) is null)];

    public void Decide()
    {
        foreach (FoundTable table in tables)
        {
            table.Kind = Stated(table) ?? TableShape.Captions(table).SelectMany(Vocabulary.KindsIn).Concat(_possible[table])
                .First(_possible[table].Contains);
        }

        // A caption can mislead: the only list of sizes is the departments, and the only chart is the flows.
        Promote(TableKind.Departments, TableKind.Today);
        Promote(TableKind.Departments, TableKind.Zones);
        if (tables.Count(table => table.Kind == TableKind.Period) == 1)
        {
            Promote(TableKind.Flows, TableKind.Period, always: true);
        }

        if (!tables.Any(table => table.Kind is TableKind.Period or TableKind.Routes))
        {
            Promote(TableKind.Flows, TableKind.UnitCosts);
        }

        foreach (ListTable list in Open.OfType<ListTable>().Reverse().Where(PlacesListedDepartments))
        {
            list.Kind = TableKind.Today;
            context.Notes.Assume(list.Place, "these are today's places, since another table lists the same departments.");
        }

        // What stands beside a chart of locations is not about departments.
        foreach (FoundTable carried in Open.Where(table => table is ListTable { IsCarried: true, Kind: TableKind.Properties }
            && tables.Any(chart => chart.Corner == table.Corner && chart.Kind is TableKind.Distances or TableKind.Skip)))
        {
            carried.Kind = TableKind.Skip;
        }
    }

    /// <summary>Gives a question to each table that could mean two things, or that cannot be what a flag says.</summary>
    public void Ask()
    {
        foreach (FoundTable table in tables)
        {
            string? question = Stated(table) is null ? Question(table)
                : table.Kind == TableKind.Skip || _possible[table].Contains(table.Kind) ? null
                : $"--table says {Keyword.Of(table.Kind)}, but by its shape this table can only be "
                    + $"{string.Join(" or ", _possible[table].Select(Keyword.Of))}.";
            table.Question = question is not null ? $"{table.Place}: {question}"
                : table.Kind == TableKind.Skip ? null : table.Question;
            if (table is ChartTable { Kind: TableKind.Skip })
            {
                context.Notes.Skip(table.Place,
                    Stated(table) is null ? "a chart of words, which are neither amounts nor ratings." : "as you asked.");
            }
        }
    }

    /// <summary>Whether today's distances are given, so that a cost may have been worked out from them.</summary>
    public static bool GivesDistances(FoundTable table, Roster roster) =>
        table.Kind == TableKind.Distances && table.Departments.All(roster.Knows);

    // A name that several tables have is for those that can be of that kind.
    private TableKind? Stated(FoundTable table) =>
        table.Names.LastOrDefault(name => context.Options.KindOf(name) is not null) is { } name
        && context.Options.KindOf(name) is { } kind
        && (kind == TableKind.Skip || _possible[table].Contains(kind)
            || !tables.Any(other => other.Names.Contains(name) && _possible[other].Contains(kind)))
            ? kind
            : null;

    private void Promote(TableKind needed, TableKind from, bool always = false)
    {
        if (!context.IsUnmapped && (always || !tables.Any(table => table.Kind == needed))
            && Open.FirstOrDefault(table => table.Kind == from && _possible[table].Contains(needed)) is { } only)
        {
            only.Kind = needed;
        }
    }

    private bool PlacesListedDepartments(ListTable list)
    {
        if (list.Kind != TableKind.Departments || !list.Has(ColumnRole.X) || list.Has(ColumnRole.Fixed))
        {
            return false;
        }

        var names = new NameIndex(tables.Where(other => other != list && other.Kind == list.Kind)
            .SelectMany(other => other.Departments).Select(cell => cell.Text));
        return list.Departments.Any() && list.Departments.All(cell => names.Knows(cell.Text));
    }

    private string? Question(FoundTable table)
    {
        bool rivalled = tables.Any(other => other != table && other.Kind == table.Kind);
        return table switch
        {
            { Kind: TableKind.Skip } => null,
            { Kind: TableKind.Flows } when table != tables.First(other => other.Kind == TableKind.Flows) =>
                $"this is a second table of flows. Add {Flag(TableKind.Flows)} to add it to the first, "
                + $"or say {Others(TableKind.Flows, TableKind.Period, TableKind.Apart)}. For a plan, say =period of each.",
            { Kind: TableKind.UnitCosts } when tables.Any(other => GivesDistances(other, context.Roster)) =>
                $"were these costs worked out from today's distances? Then add {Flag(TableKind.Skip)}. "
                + $"If they are prices for each unit of distance, add {Flag(TableKind.UnitCosts)}.",
            ListTable { Kind: TableKind.Departments } list when rivalled && list.Has(ColumnRole.X) && !list.Has(ColumnRole.Area)
                && !list.Has(ColumnRole.Fixed) && !TableShape.Captions(list).Skip(1)
                    .Any(caption => Vocabulary.RoleOf(Label.Words(caption)) == ColumnRole.Department) =>
                $"what are these rectangles? Add {Flag(TableKind.Obstacles)}, or say {OtherRectangles(list)}.",
            ListTable list when StoreyTables.Question(list, tables) is { } whichStorey => whichStorey,
            ListTable list when list.Headings.Any(heading => heading is { IsStated: true, Role: not ColumnRole.Skip }) => null,
            _ when context.IsUnmapped =>
                $"the mapping does not say what this table is. Add {Flag(table.Kind)}, or say {Others(table.Kind)}.",
            _ => null,
        };

        string Flag(TableKind kind) => $"--table \"{table.InFlags(tables)}={Keyword.Of(kind)}\"";

        // A zone is that of a department, so it is not offered for names that no other table has.
        string OtherRectangles(ListTable list) => list.Departments.Any(context.Roster.IsMentioned)
            ? Others(TableKind.Obstacles, TableKind.Elsewhere)
            : Others(TableKind.Obstacles, TableKind.Elsewhere, TableKind.Zones);

        string Others(params TableKind[] kinds) =>
            Figure.List([.. _possible[table].Except(kinds).Append(TableKind.Skip).Select(kind => $"={Keyword.Of(kind)}")], "or");
    }
}
