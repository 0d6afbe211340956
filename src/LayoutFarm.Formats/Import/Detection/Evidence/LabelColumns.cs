using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Decides which of several columns of names holds the departments, as where rooms are grouped under them.</summary>
internal sealed class LabelColumns(ListColumns columns)
{
    private IEnumerable<Heading> Texts => columns.Spare.Where(heading => columns.Holds(heading, cell => !cell.IsFigure));

    /// <summary>Returns whether rows with the same name are rooms that together make one department.</summary>
    public bool Choose()
    {
        // The survey lists the names of every column, since it cannot yet tell which the flows use.
        if (columns.Context.Roster.IsSurvey || columns.Labels is [])
        {
            return false;
        }

        AdoptUsedNames();
        Heading[] labels = [.. columns.Labels.OrderBy(heading => heading.Role)];
        Heading[] unique = [.. labels.Where(columns.IsUnique)];
        if (unique is [] && columns.Labels is [var outer, var inner] && IsWing(outer, inner))
        {
            columns.Assign(outer, ColumnRole.Wing, $"{outer.Quoted} tells the rooms of one name apart.");
            return false;
        }

        Heading? group = labels.Except(unique).FirstOrDefault(label => label.Role == ColumnRole.Department && IsUsed(label));
        bool hasRooms = labels.Length > 1 || Texts.Any(columns.IsUnique);
        if (group is not null && hasRooms && !unique.Any(IsUsed) && !columns.Has(ColumnRole.X))
        {
            KeepOnly([group]);
            columns.Context.Notes.Assume(group.Cell.Place,
                $"the rows of a {group.Quoted} are its rooms, and their areas add up.");
            return true;
        }

        // A repeated id is a slip, unless nothing refers to the ids.
        bool isPlain = unique.Contains(labels[0]) && labels.DistinctBy(label => label.Role).Count() == labels.Length;
        bool idsRepeat = labels[0].Role == ColumnRole.Id && !unique.Contains(labels[0]) && IsUsed(labels[0]);
        if (!isPlain && !idsRepeat && unique is not [])
        {
            IEnumerable<Heading> kept = unique.OrderByDescending(IsUsed).Concat(columns.With(ColumnRole.Name));
            KeepOnly([.. kept.DistinctBy(label => label.Role)]);
        }

        return false;
    }

    private bool IsUsed(Heading heading) => columns.Filled(heading).Any(columns.Context.Roster.IsMentioned);

    // A name that repeats, and that the flows use as it is, is a department with several rooms.
    private bool IsWing(Heading outer, Heading inner) => !outer.IsStated && !IsUsed(outer) && !columns.Has(ColumnRole.Wing)
        && !columns.HoldsNumbers(outer) && ListColumns.AreUnique(columns.Rows, outer.Cell, inner.Cell)
        && columns.Cells(inner).GroupBy(cell => cell.Text)
            .All(same => same.Key != "" && (same.Count() == 1 || !columns.Context.Roster.IsMentioned(same.First())));

    private void AdoptUsedNames()
    {
        if (columns.Labels.Any(IsUsed) || Texts.FirstOrDefault(IsUsed) is not { } used)
        {
            return;
        }

        foreach (Heading unused in columns.With(ColumnRole.Name).Where(heading => !heading.IsStated))
        {
            columns.Drop(unused);
        }

        columns.Assign(used, ColumnRole.Name, "this column holds the names that the other tables use.");
    }

    private void KeepOnly(Heading[] kept)
    {
        foreach (Heading dropped in columns.Labels.Except(kept).Where(heading => !heading.IsStated))
        {
            // Numbers that repeat after a name are no ids, but count the machines.
            bool counts = dropped.Role == ColumnRole.Id && dropped.Cell.Column > kept[0].Cell.Column
                && !columns.IsUnique(dropped) && columns.Holds(dropped, CountColumns.IsLikely);
            if (counts || (dropped.Role != ColumnRole.Id && columns.HoldsNumbers(dropped)))
            {
                columns.Assign(dropped, counts ? ColumnRole.Count : ColumnRole.Skip);
            }
            else
            {
                columns.Drop(dropped);
            }
        }
    }
}
