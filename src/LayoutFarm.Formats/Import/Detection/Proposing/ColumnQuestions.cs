using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>Asks about each column of a list that is not read, unless it cannot change the problem.</summary>
/// <param name="area">The list.</param>
/// <param name="areas">All the tables, whose columns a flag must not change by mistake.</param>
/// <param name="hasDistances">Whether a table gives today's distances.</param>
/// <param name="context">That of the search.</param>
internal sealed class ColumnQuestions(TableArea area, IReadOnlyList<TableArea> areas, bool hasDistances, ScanContext context)
{
    public IReadOnlyList<ColumnMapping> Settle()
    {
        if (area.Mapping.IsChart)
        {
            return area.Mapping.Columns;
        }

        OpenColumn[] open = [.. Unsettled().Select(column => new OpenColumn(area, column, areas, context))];
        bool asks = !context.Options.SkipsOpenColumns && area.Mapping.Kind != TableKind.Elsewhere;
        OpenColumn[] asked = !asks ? [] : [.. open.Where(column => column.Matters)];
        ColumnMapping[] settled = [.. open.Select(column => asked.Contains(column)
            ? new ColumnMapping(column.Key, null) { Unit = column.Unit, Question = Question(column, asked) }
            : new ColumnMapping(column.Key, ColumnRole.Skip))];
        return [.. area.Mapping.Columns.Select(column => Array.Find(settled, one => one.Key == column.Key) ?? column)
            .UnionBy(settled, column => column.Key)];
    }

    private static string Flags(IEnumerable<OpenColumn> columns, ColumnRole role) =>
        string.Join(' ', columns.Select(column => $"--column \"{column.InFlags}={Keyword.Of(role)}\""));

    // In a text file, a value past the last heading is a slip that the reader names.
    private IEnumerable<int> Unsettled()
    {
        bool isCarried = areas.Any(area.IsCarriedBy);
        int last = area.Sheet.Separator is null || area.HeadingRows == 0 ? int.MaxValue
            : area.Columns.LastOrDefault(column => area.Mapped.ContainsKey(column) || !area.HeadingAt(column).IsEmpty);
        return area.Columns.Where(column =>
            area.Mapped.TryGetValue(column, out ColumnMapping? mapped) ? mapped.Role is null : !isCarried && column <= last);
    }

    private string Question(OpenColumn column, OpenColumn[] asked)
    {
        // Columns that vie for one role share a question.
        OpenColumn[] alike = column.Likeliest is ColumnRole.Clearance or ColumnRole.Amount
            ? [.. asked.Where(other => other.Likeliest == column.Likeliest)]
            : [column];
        string skip = $"add {Flags(alike, ColumnRole.Skip)}.";
        string take = $"add {Flags(alike, column.Likeliest)}";
        return $"{alike[0].Head.Place}: " + column switch
        {
            { IsStorey: true, Choices: [_, ..] choices } =>
                $"which storey is to be laid out? Add {string.Join(", or ", choices)}. What stands on the others is left out, "
                + $"and so are the flows to it. To lay out all on one floor, add {Flags(alike, column.Likeliest)}.",
            { Likeliest: ColumnRole.Wing } => $"several rooms have the same name. If {column.Quoted} tells them apart, {take}.",
            { Likeliest: ColumnRole.Amount } when area.Mapping.Columns.All(other => other.Role != ColumnRole.Amount) =>
                $"which column holds the amounts? If it is {alike[0].Quoted}, add "
                + $"{Flags(alike[..1], ColumnRole.Amount)} {Flags(alike[1..], ColumnRole.Skip)}".TrimEnd()
                + (alike.Length > 1 ? ". For another, say amount of that one and skip of the rest." : "."),
            { Likeliest: ColumnRole.Clearance } when alike.Length > 1 =>
                $"{Figure.List([.. alike.Select(one => one.Quoted)], "and")} may be clearances, and a department has one for all "
                + $"its sides. To take the greatest, {take}. To leave them out, {skip}",
            { Likeliest: ColumnRole.Count, Greatest: > CountColumns.MostLikely and var most } =>
                $"{Figure.Exact(most)} is no likely number of machines. If there are so many, {take}. "
                + $"If the column means something else, {skip}",
            { Likeliest: ColumnRole.Rotation } =>
                $"must the machines keep these angles? If so, {take}. To let the search turn them, {skip}",
            { Likeliest: ColumnRole.UnitCost } when hasDistances =>
                $"were these costs worked out from today's distances? Then {skip} "
                + $"If they are prices for each unit of distance, {take}.",
            _ => $"{column.Quoted} may change what the rows mean. {Readings(column)}"
                + $"To leave it out, add {Flags([column], ColumnRole.Skip)}.",
        };
    }

    private string Readings(OpenColumn column)
    {
        ColumnRole role = column.Likeliest;
        IEnumerable<string> rivals = area.Mapped.Where(other => other.Value.Role == role && role != ColumnRole.Clearance)
            .Select(other => area.InFlags(other.Key, areas));
        string meaning = role switch
        {
            ColumnRole.Batch => "is how much one trip carries",
            ColumnRole.Count => "counts the machines",
            _ => $"is the {Keyword.Of(role)}",
        };
        string instead = string.Concat(rivals.Select(name => $" --column \"{name}=skip\""));
        return column.Advice + (role == ColumnRole.Skip ? "" : $"If it {meaning}, add {Flags([column], role)}{instead}. ")
            + (column.Choices is [var first, ..] ? $"To read only some rows, add {first}, say. " : "");
    }
}
