using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Decides what each table is: as the user says, or else by its shape and captions. Where in doubt, it asks.</summary>
internal static class TableClassifier
{
    public static void Decide(IReadOnlyList<FoundTable> tables, ImportOptions options, ReadingNotes notes)
    {
        FoundTable[] open = [.. tables.Where(table => !TakeStated(table, options))];
        foreach (FoundTable table in open)
        {
            table.Kind = table.Captions.SelectMany(Vocabulary.KindsIn).Concat(table.Possible).First(table.Possible.Contains);
        }

        // A caption can mislead: the only list of sizes is the departments, and the only chart is the flows.
        Promote(TableKind.Departments, TableKind.Today);
        if (tables.Count(table => table.Kind == TableKind.Period) == 1)
        {
            foreach (FoundTable only in open.Where(table => table.Kind == TableKind.Period))
            {
                only.Kind = TableKind.Flows;
            }
        }

        Promote(TableKind.Flows, TableKind.UnitCosts, TableKind.Period, TableKind.Routes);
        foreach (FoundTable table in open)
        {
            bool rivalled = tables.Any(other => other != table && other.Kind == table.Kind);
            if (table.Kind == TableKind.Skip)
            {
                notes.Skip(table.Place, table.Possible.Count == 1 ? "a chart of words, which are neither amounts nor ratings."
                    : "a chart of distances, which the layout decides. "
                        + $"If it holds flows, add --table \"{table.NameAmong(tables)}=flows\".");
            }
            else if (rivalled && table.Kind == TableKind.Flows && table != tables.First(other => other.Kind == TableKind.Flows))
            {
                throw new InputException(table.Place, "this is a second table of flows. "
                    + $"Add --table \"{table.NameAmong(tables)}=flows\" to add it to "
                    + "the first, or say =skip, =unit-costs or =closeness. For a plan, say =period of each.");
            }
            else if (rivalled && table is ListTable { Kind: TableKind.Departments } list && list.Has(ColumnRole.X)
                && !list.Has(ColumnRole.Area) && !list.Has(ColumnRole.Fixed)
                && !list.Captions.Skip(1).Any(caption => Vocabulary.RoleOf(Vocabulary.Words(caption)) == ColumnRole.Department))
            {
                throw new InputException(table.Place, "what are these rectangles? "
                    + $"Add --table \"{table.NameAmong(tables)}=obstacles\", "
                    + "or say =fixed, =today, =departments or =skip.");
            }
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

    private static bool TakeStated(FoundTable table, ImportOptions options)
    {
        if (table.Names.Reverse().Select(options.KindOf).FirstOrDefault(kind => kind is not null) is not { } stated)
        {
            return false;
        }

        table.Kind = stated == TableKind.Skip || table.Possible.Contains(stated) ? stated
            : throw new InputException(table.Place, $"--table says {Keyword.Of(stated)}, but by its shape this table can only be "
                + $"{string.Join(" or ", table.Possible.Select(Keyword.Of))}.");
        return true;
    }
}
