using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Finding;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>The last resort for a plain list whose headings are missing or unknown: its columns in their usual order.</summary>
internal sealed class HeadlessList(Leftover rest, ScanContext context)
{
    /// <summary>The list that flags such as <c>--column a.csv:B1=area</c> make of it, by naming cells of its first row.</summary>
    public ListTable? AsStated()
    {
        int[] rows = [.. rest.Rows.SkipWhile(row => !rest.Part.HasFigures(row))];
        Heading[] headings = [.. rows.Take(1).SelectMany(rest.Part.Filled).Select(Unheaded)];
        return headings.Any(heading => heading is { IsStated: true, Role: not ColumnRole.Skip }) ? List(headings, rows) : null;
    }

    /// <summary>A list, if from its first number on each row has just these columns and ends in a number.</summary>
    public ListTable? As(params ColumnRole[] roles)
    {
        SheetCell[][] rows = [.. rest.Rows.Select(row => rest.Part.Filled(row).Take(roles.Length + 1).ToArray())
            .SkipWhile(cells => !Fits(cells))];
        if (rows is not [var first, ..] || (rows.Length == 1
                && roles[0] != ColumnRole.Pair && (roles is [_] || !first[..^1].All(IsKnownText)))
            || !rows.All(cells => (Fits(cells) && cells[^1].Column == first[^1].Column) || Label.IsTotal(cells[0].Text))
            || (roles.Length > 1 && !HoldNames([.. rows.Select(cells => cells[0])])))
        {
            return null;
        }

        context.Notes.Assume(first[0].Place, roles is [_] ? "these numbers are the areas of the departments, in order."
            : $"the columns from here are {string.Join(", ", roles.Select(Keyword.Of))}.");
        return List([.. first.Zip(roles, (cell, role) => Unheaded(cell) with { Role = role })],
            [.. rows.Select(cells => cells[0].Row)]);

        bool Fits(SheetCell[] cells) => cells.Length == roles.Length && cells[^1].IsFigure;
    }

    /// <summary>Pairs in one cell and their amounts, if one thing goes on to another or all the names are known.</summary>
    public ListTable? AsPairs()
    {
        SheetCell[] keys = [.. rest.Rows.Where(rest.Part.HasFigures).Select(row => rest.Part.Filled(row).First())
            .Where(key => !Label.IsTotal(key.Text))];
        (string From, string To)[] pairs = [.. keys.Select(key => PairText.Split(key.Text)).OfType<(string, string)>()];
        bool areChained = pairs.Select(pair => pair.From).Intersect(pairs.Select(pair => pair.To)).Any();
        return pairs.Length == keys.Length && (areChained || keys.All(key => key.Text.AsSpan().ContainsAny('>', '→'))
            || pairs.All(pair => new[] { pair.From, pair.To }.All(end => context.Roster.IsListed(keys[0] with { Value = end }))))
            ? As(ColumnRole.Pair, ColumnRole.Amount)
            : null;
    }

    /// <summary>One row of numbers as areas, perhaps after a word.</summary>
    public ListTable? AsRowOfAreas() =>
        rest.Rows.Where(rest.Part.HasFigures).ToArray() is [var only]
        && !rest.Part.Filled(only - 1).Skip(1).Any()
        ? new HeadlessList(rest with { Part = rest.Part.OnlyRows(only, only + 1).Transposed() }, context).As(ColumnRole.Area)
        : null;

    private bool IsKnownText(SheetCell cell) => !cell.IsFigure && context.Roster.IsListed(cell);

    // Numbers are names if they count up or the flows use them. Otherwise they are as likely to be widths.
    private bool HoldNames(SheetCell[] cells) => context.Roster.IsSurvey || context.Roster.ChartSizes.Count == 0
        || !cells.All(cell => cell.IsNumber) || Figures.CountUp(cells);

    private Heading Unheaded(SheetCell first)
    {
        Heading heading = Heading.Of(first with { Value = null }, context.Options);
        return heading with { Unit = Heading.Of(first.InRow(first.Row - 1), context.Options).Unit };
    }

    private ListTable List(Heading[] headings, int[] rows)
    {
        SheetCell[] above = [.. rest.Part.OnlyRows(0, rows[0]).Cells];
        context.Notes.Skip(above, "above the table.");
        var columns = new ListColumns(headings, rows, context, takesUnheaded: false);
        return ListFinder.Settle(columns, above is [var title] ? title.Text : null);
    }
}
