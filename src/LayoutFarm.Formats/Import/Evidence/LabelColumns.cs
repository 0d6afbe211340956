using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>Decides which of several columns of names holds the departments, as where rooms are grouped under them.</summary>
internal static class LabelColumns
{
    /// <summary>Returns whether rows with the same name are rooms that together make one department.</summary>
    public static bool Choose(ListColumns columns)
    {
        // The survey lists the names of every column, since it cannot yet tell which the flows use.
        if (columns.Context.Roster.IsSurvey || columns.Labels is [])
        {
            return false;
        }

        Heading[] others = [.. columns.Spare.Where(heading => columns.Holds(heading, cell => !cell.IsFigure))];
        if (!columns.Labels.Any(IsMentioned) && others.FirstOrDefault(IsMentioned) is { } unheaded)
        {
            foreach (Heading unused in columns.With(ColumnRole.Name).Where(heading => !heading.IsStated))
            {
                columns.Assign(unused, ColumnRole.Skip);
            }

            columns.Assign(unheaded, ColumnRole.Name, "this column holds the names that the other tables use.");
        }

        Heading[] labels = [.. columns.Labels.OrderBy(heading => heading.Role)];
        bool isPlain = columns.IsUnique(labels[0]) && labels.DistinctBy(heading => heading.Role).Count() == labels.Length
            && !labels.Any(heading => IsGroup(heading) && IsMentioned(heading) && !IsMentioned(labels[0]));
        if (isPlain)
        {
            return false;
        }

        Heading[] unique = [.. labels.Where(columns.IsUnique)];
        if (!unique.Any(IsMentioned) && labels.FirstOrDefault(heading => IsGroup(heading) && IsMentioned(heading)) is { } group
            && (labels.Length > 1 || others.Any(columns.IsUnique)) && !columns.Has(ColumnRole.X))
        {
            KeepOnly([group]);
            columns.Context.Notes.Assume(group.Cell.Place,
                $"the rows of each {group.Quoted} are its rooms, and their areas add up.");
            return true;
        }

        // A repeated id is a slip, unless nothing refers to the ids.
        bool idsRepeat = labels[0].Role == ColumnRole.Id && !columns.IsUnique(labels[0]) && IsMentioned(labels[0]);
        if (unique is not [] && !idsRepeat)
        {
            Heading[] kept = [.. unique.OrderByDescending(IsMentioned).DistinctBy(heading => heading.Role)];
            KeepOnly([.. kept,
                .. labels.Where(heading => heading.Role == ColumnRole.Name && kept.All(one => one.Role != heading.Role))]);
        }

        return false;

        bool IsMentioned(Heading heading) => columns.Filled(heading).Any(columns.Context.Roster.IsMentioned);

        bool IsGroup(Heading heading) => heading.Role == ColumnRole.Department && !columns.IsUnique(heading);

        void KeepOnly(Heading[] kept)
        {
            foreach (Heading dropped in labels.Except(kept).Where(heading => !heading.IsStated))
            {
                // Numbers that repeat are no ids. They may count the machines.
                bool counts = dropped.Role == ColumnRole.Id && dropped.Cell.Column > kept[0].Cell.Column
                    && columns.Holds(dropped, cell => cell.Number(DecimalMark.Point) is < CountColumns.MostLikely);
                columns.Assign(dropped, counts ? ColumnRole.Count : ColumnRole.Skip);
            }
        }
    }
}
