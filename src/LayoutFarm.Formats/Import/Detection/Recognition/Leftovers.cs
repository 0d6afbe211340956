using LayoutFarm.Formats.Import.Detection.Finding;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>Deals with what is in no table: reads it as a plain list that the others lack, asks about it, or notes it.</summary>
internal sealed class Leftovers(List<FoundTable> tables, List<Leftover> open, ScanContext context)
{
    /// <summary>Moves those that make a list to the tables.</summary>
    public void Guess()
    {
        foreach (Leftover rest in open.ToArray())
        {
            Take(rest, list => list.AsStated());
        }

        Guess(list => list.AsPairs(), TableKind.Flows, TableKind.Routes);
        Guess(list => list.As(ColumnRole.Name, ColumnRole.Area), TableKind.Departments);
        Guess(list => list.As(ColumnRole.From, ColumnRole.To, ColumnRole.Amount), TableKind.Flows, TableKind.Routes);
        Guess(list => list.As(ColumnRole.Area) ?? list.AsRowOfAreas(), TableKind.Departments);
    }

    /// <summary>Asks about those that may give numbers for departments, and notes the others.</summary>
    public List<Doubt> Account()
    {
        List<Doubt> doubts = [];
        foreach (Leftover rest in open)
        {
            Leftover[] blocks = [.. rest.Blocks()];
            Leftover[] unwanted = [.. blocks.Where(IsUnwanted)];
            context.Notes.Skip([.. unwanted.Select(block => block.First)], "as you asked.");
            bool isAlone = blocks.Length == 1 && !context.IsUnmapped
                && open.Count(other => other.Part.Place == rest.Part.Place) == 1
                && !tables.Exists(table => table.Corner.Sheet.Place == rest.Part.Place);
            Doubt[] asked = [.. blocks.Except(unwanted).Select(block => Ask(block, isAlone)).OfType<Doubt>()];
            Note(rest, [.. blocks.Except(unwanted).ExceptBy(asked.Select(doubt => doubt.Part), block => block.Part)]);
            doubts.AddRange(asked);
        }

        return doubts;
    }

    private Doubt? Ask(Leftover block, bool isAlone)
    {
        var nearest = new NearestReading(block, context);
        if (block.Part.Cells.FirstOrDefault(cell => FormulaError.Unsaved.Equals(cell.Value)
            && block.Part.Filled(cell.Row).Skip(1).Any()) is { IsEmpty: false } unsaved)
        {
            return Asked(unsaved.Place, FormulaError.Unsaved.Cause);
        }

        if (!context.IsUnmapped && !context.IsLayout && nearest.AisleWidth is { } heading)
        {
            return Asked(heading.Place, "this table is not read, but it has widths of aisles. To route material along aisles, "
                + "add --aisle-width W for the widest vehicle. To be read as vehicles, it needs a Speed and a Cost per hour.");
        }

        string advice = nearest.Advice() is { Length: > 0 } flags ? flags
            : " To read it, say what its columns hold with --column HEADING=ROLE: import --help lists the roles.";
        string? cause = !context.IsUnmapped && (nearest.ConcernsDepartments || nearest.ConcernsProducts)
                ? $"this table has numbers for {(nearest.ConcernsProducts ? "products" : "departments")}, "
                    + $"but it was not recognised.{advice}"
            : context.IsUnmapped && block.Part.Cells.Any(cell => cell.IsFigure || context.Roster.Knows(cell))
                ? $"the mapping does not say what this is. If it belongs to a table, widen that one's range.{nearest.Advice()}"
            : null;
        return cause is null ? null : Asked(isAlone ? block.Part.Place : block.First.Place, cause);

        Doubt Asked(string place, string why) => new(block.Part, IsWholeSheet: false, $"{place}: {why} "
            + $"To leave it out, add --table \"{(isAlone ? block.Part.ShortestInFlags : block.First.InFlags)}=skip\".");
    }

    private void Note(Leftover rest, Leftover[] blocks)
    {
        if (rest.Where is not null)
        {
            context.Notes.Skip([.. blocks.SelectMany(block => block.Part.Cells)], rest.Where);
        }
        else if (blocks is [var first, ..])
        {
            // Names that no table has can only be of use as the departments.
            Leftover[] readable = tables.Exists(table => table.Kind == TableKind.Departments) ? [] : blocks;
            context.Notes.Skip(rest.Part.Place, $"no table was recognised in what starts with {first.First.Quoted}."
                + readable.Select(block => new NearestReading(block, context).Advice()).FirstOrDefault(advice => advice != ""));
        }
    }

    private bool IsUnwanted(Leftover block) => context.Options.KindOf(block.First.InFlags) == TableKind.Skip;

    private void Guess(Func<HeadlessList, ListTable?> read, params TableKind[] unless)
    {
        foreach (Leftover rest in open.ToArray()
            .TakeWhile(_ => !context.IsUnmapped && !tables.Exists(table => unless.Contains(TableShape.Kinds(table)[0]))))
        {
            Take(rest, read);
        }
    }

    // As a whole if it can be, since a list may have empty rows.
    private void Take(Leftover rest, Func<HeadlessList, ListTable?> read)
    {
        Leftover[] blocks = [.. rest.Blocks()];
        foreach (Leftover part in blocks.Length == 1 ? blocks : [rest, .. blocks])
        {
            if (!IsUnwanted(part) && read(new(part, context)) is { } list)
            {
                tables.Add(list);
                open.Remove(rest);
                open.AddRange(part == rest ? [] : blocks.Where(block => block != part));
                return;
            }
        }
    }
}
