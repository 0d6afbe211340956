using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Finding;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Recognition;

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

        Guess(list => list.As(ColumnRole.Name, ColumnRole.Area), TableKind.Departments);
        Guess(list => list.As(ColumnRole.From, ColumnRole.To, ColumnRole.Amount), TableKind.Flows, TableKind.Routes);
        Guess(list => list.As(ColumnRole.Area) ?? list.AsRowOfAreas(), TableKind.Departments);
    }

    /// <summary>Stops at the first that gives numbers for departments, and notes the others.</summary>
    public void Account()
    {
        foreach (Leftover rest in open)
        {
            Leftover[] blocks = [.. rest.Blocks()];
            Leftover[] unwanted = [.. blocks.Where(IsUnwanted)];
            context.Notes.Skip([.. unwanted.Select(block => block.First)], "as you asked.");
            Leftover? telling =
                blocks.Except(unwanted).FirstOrDefault(block => new NearestReading(block, context).ConcernsDepartments);
            if (telling is not null)
            {
                bool isAlone = blocks.Length == 1 && !tables.Exists(table => table.Corner.Sheet.InFlags == rest.Part.InFlags);
                string name = isAlone ? rest.Part.Name ?? rest.Part.InFlags : telling.First.InFlags;
                throw new InputException(isAlone ? rest.Part.Place : telling.First.Place,
                    "this table has numbers for departments, "
                        + $"but it was not recognised.{new NearestReading(telling, context).Advice()}"
                    + $" To leave it out, add --table \"{name}=skip\".");
            }

            Note(rest, [.. blocks.Except(unwanted)]);
        }
    }

    private void Note(Leftover rest, Leftover[] blocks)
    {
        if (rest.Where is not null)
        {
            context.Notes.Skip([.. blocks.SelectMany(block => block.Part.Cells)], rest.Where);
        }
        else if (blocks is [var first, ..])
        {
            context.Notes.Skip(rest.Part.Place, $"no table was recognised in what starts with {first.First.Quoted}."
                + blocks.Select(block => new NearestReading(block, context).Advice()).FirstOrDefault(advice => advice != ""));
        }
    }

    private bool IsUnwanted(Leftover block) => context.Options.KindOf(block.First.InFlags) == TableKind.Skip;

    private void Guess(Func<HeadlessList, ListTable?> read, params TableKind[] unless)
    {
        foreach (Leftover rest in open.ToArray().TakeWhile(_ => !tables.Exists(table => unless.Contains(table.Possible[0]))))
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
