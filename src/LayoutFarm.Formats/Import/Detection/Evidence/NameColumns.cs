using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Finds the columns of departments by the names in them, where their headings are missing or unknown.</summary>
internal static class NameColumns
{
    public static void Find(ListColumns columns)
    {
        if (columns.Has(ColumnRole.Pair) || (columns.Has(ColumnRole.From) && columns.Has(ColumnRole.To)))
        {
            return;
        }

        // "Space" may head the names of rooms, and "Size" words such as "large".
        foreach (Heading area in columns.With(ColumnRole.Area).Where(area => !area.IsStated && columns.Rows.Count > 1
            && columns.All.Count(other => other.IsMeasure) > 1 && columns.Holds(area, cell => char.IsLetter(cell.Text[0]))))
        {
            columns.Assign(area, ColumnRole.Skip);
        }

        if (columns.All.Any(heading => heading.IsMeasure || heading.Role is ColumnRole.MaxAspectRatio or ColumnRole.MoveCost))
        {
            FindLabel(columns);
        }
        else if (!FindEnds(columns) && !FindSteps(columns))
        {
            FindLabel(columns);
        }
    }

    /// <summary>Tells of each column whose role is not the one that its heading gives.</summary>
    public static void Note(IEnumerable<Heading> headings, ScanContext context)
    {
        foreach (Heading heading in headings
            .Where(heading => Roles.IsLabel(heading.Role) || heading.Role is ColumnRole.From or ColumnRole.To)
            .Where(heading => Heading.Of(heading.Cell, context.Options).Role != heading.Role))
        {
            context.Notes.Assume(heading.Cell.Place, Roles.IsLabel(heading.Role) ? "this column holds the names."
                : $"this column says where things go {Keyword.Of(heading.Role)}.");
        }
    }

    private static Heading[] Named(ListColumns columns, IEnumerable<Heading> among) =>
        [.. among.Where(heading => columns.HoldsNames(heading, columns.Context.Roster.Knows))];

    // Numbers are taken for names only where no column of text is.
    private static Heading[] Likeliest(ListColumns columns, Heading[] named) =>
        named.Where(heading => !columns.Filled(heading).Take(2).Any(cell => cell.IsFigure)).ToArray() is [_, ..] texts
            ? texts : named;

    private static void FindLabel(ListColumns columns)
    {
        if (columns.Labels is not [] || columns.Has(ColumnRole.Product) && columns.Kinds is not [TableKind.Departments, ..])
        {
            return;
        }

        Heading[] spare = [.. columns.Spare.Concat(columns.With(ColumnRole.Use)).OrderBy(heading => heading.Cell.Column)
            .Where(heading => columns.Cells(heading).Take(2).Any(cell => !cell.IsEmpty))];
        Heading[] mentioned = [.. spare.Where(heading => columns.HoldsNames(heading, columns.Context.Roster.IsMentioned))];
        Heading? label = Likeliest(columns, mentioned is [] ? Named(columns, spare) : mentioned).FirstOrDefault()
            ?? (columns.Kinds is [TableKind.Departments, ..] ? spare.FirstOrDefault() : null)
            ?? (columns.All.Any(heading => heading.IsMeasure)
                ? spare.FirstOrDefault(heading => !columns.HoldsNumbers(heading)) : null);
        if (label is not null)
        {
            Assign(columns, label, ColumnRole.Name);
        }
    }

    private static bool FindEnds(ListColumns columns)
    {
        Heading[] worded = columns.With(ColumnRole.From, ColumnRole.To);
        Heading[] steps = columns.With(ColumnRole.Step);
        Heading? product = worded is [] ? columns.With(ColumnRole.Product).FirstOrDefault() : null;
        bool hasRoutes = columns.Has(ColumnRole.Route) || steps.Length > 2
            || (steps is not [] && (product is not null || columns.Labels is not []))
            || (product is not null && columns.IsUnique(product));
        Heading[] open = [.. columns.Spare, .. columns.With(ColumnRole.Department)];
        Heading[] named = Likeliest(columns, Named(columns, open) is [_, ..] known ? known : Sharing(columns, open, worded));
        Heading[] ends = [.. worded.Concat(steps).Concat(named.OrderBy(heading => heading.Cell.Column))];
        if (hasRoutes || ends is not [var first, var second, ..] || (ends.Length > 2 && !columns.HoldsNumbers(ends[2]))
            || columns.Rows.All(row => first.Cell.InRow(row).Text == second.Cell.InRow(row).Text)
            || (worded is [] && steps is [] && IsIdAndName(columns, first, second)))
        {
            return false;
        }

        bool isReversed = first.Role == ColumnRole.To;
        Assign(columns, isReversed ? second : first, ColumnRole.From);
        Assign(columns, isReversed ? first : second, ColumnRole.To);
        return true;
    }

    // Before any name is known, the ends of flows show by having names in common.
    private static Heading[] Sharing(ListColumns columns, Heading[] open, Heading[] worded)
    {
        Heading[] texts = [.. open.Concat(worded).Where(heading => columns.Holds(heading, cell => !cell.IsFigure)).Take(3)];
        return texts is [var first, var second] && Sample(first).Intersect(Sample(second)).Any() ? [.. texts.Except(worded)] : [];

        IEnumerable<string> Sample(Heading heading) =>
            columns.Filled(heading).Take(ListColumns.SampledRows).Select(cell => cell.Text);
    }

    // Two ways to name each department, or a room beside its department, have no name in common.
    private static bool IsIdAndName(ListColumns columns, Heading first, Heading second) =>
        columns.IsUnique(second) && !columns.All.Any(heading => Roles.IsAmount(heading.Role) && !heading.Counts)
        && !columns.Filled(first).Select(cell => cell.Text).Intersect(columns.Filled(second).Select(cell => cell.Text)).Any()
        && !(columns.HoldsNames(first, columns.Context.Roster.IsListed) && columns.Rows.Count == 1);

    private static bool FindSteps(ListColumns columns)
    {
        if (!columns.Has(ColumnRole.Product) || columns.Kinds is [TableKind.Routes])
        {
            return false;
        }

        Heading[] named = Likeliest(columns, Named(columns, columns.Spare));
        bool stepInEachRow = named.Length == 1 && !columns.IsUnique(columns.With(ColumnRole.Product)[0]);
        foreach (Heading heading in named.Length > 1 || stepInEachRow ? named : [])
        {
            Assign(columns, heading, stepInEachRow ? ColumnRole.Department : ColumnRole.Step);
        }

        return columns.Kinds is [TableKind.Routes];
    }

    private static void Assign(ListColumns columns, Heading heading, ColumnRole role)
    {
        columns.Assign(heading, role);
        Note([heading with { Role = role }], columns.Context);
    }
}
