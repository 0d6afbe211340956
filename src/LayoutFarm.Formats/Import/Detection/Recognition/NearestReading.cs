using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Finding;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>What a table that was not recognised comes nearest to, and the flags that would confirm it.</summary>
internal sealed class NearestReading
{
    private readonly Leftover _block;
    private readonly Roster _roster;
    private readonly ImportOptions _options;
    private readonly int[] _rows;

    public NearestReading(Leftover block, ScanContext context)
    {
        _block = block;
        _roster = context.Roster;
        _options = context.Options;
        _rows = [.. block.Rows.SkipWhile(row => !block.Part.HasFigures(row)).Take(ListColumns.SampledRows)];
    }

    /// <summary>Whether leaving it out could lose something: it gives numbers for departments that other tables have.</summary>
    public bool ConcernsDepartments
    {
        get
        {
            IEnumerable<int> withFigures = _block.Rows.Where(_block.Part.HasFigures);
            int[] named = [.. withFigures.Select(row => KnownIn(row).Count()).Where(count => count > 0).Take(2)];
            return named is [_, _] or [> 1] || (named is [_] && _block.Where is null)
                || _block.Rows.Any(row => KnownIn(row).Skip(1).Any() && _block.Part.HasFigures(row + 1))
                || (_rows.Length > 1 && Columns() is [var first, _, ..] && Below(first).All(_roster.Knows))
                || (_rows.Length > 1 && _roster.ChartSizes.Contains(withFigures.Count()));
        }
    }

    /// <summary>Whether it gives numbers for products that have routes, such as the sizes of their pallets.</summary>
    public bool ConcernsProducts => Columns() is [var first, _, ..] && _roster.IsProduct(first) && !_roster.Knows(first);

    /// <summary>The heading of a width of aisles that it gives, where no flag does.</summary>
    public SheetCell? AisleWidth => Columns().Select(first => (SheetCell?)first.InRow(first.Row - 1)).FirstOrDefault(
        heading => _options.AisleWidth is null && Heading.Of(heading!.Value, _options).Role == ColumnRole.AisleWidth);

    /// <summary>A sentence on it; empty if it is like no table.</summary>
    public string Advice()
    {
        SheetCell[] columns = Columns();
        SheetCell[] known = [.. columns.Where(column => Below(column).All(cell => _roster.Knows(cell) && !cell.IsFigure))];
        SheetCell[] names = known is not [] ? known
            : columns is [var first, _, ..] && Below(first).All(_roster.Knows) ? [first]
            : [.. columns.Where(column => !column.IsFigure).Take(2)];
        SheetCell[] numbers = [.. columns.Except(names).Where(column => column.IsFigure && !CountsRows(column))];
        bool listed = names is [var name, ..] && _roster.IsListed(name);
        (string what, ColumnRole[] roles) = (names.Length, numbers.Length) switch
        {
            (_, 0) => ("", []),
            (1, _) when ConcernsProducts => ("the pieces in a load of each product", [ColumnRole.Product, ColumnRole.Batch]),
            ( > 1, _) when !AreEnds(names[0], names[1]) => ("", []),
            (1, > 4) => ("", []),
            ( > 1, _) => ("a list of flows", new[] { ColumnRole.From, ColumnRole.To, ColumnRole.Amount }),
            (1, > 3) =>
                ("a list of rectangles", [ColumnRole.Name, ColumnRole.X, ColumnRole.Y, ColumnRole.Width, ColumnRole.Length]),
            (1, 1) when listed => ("a list of counts, or of another property", [ColumnRole.Name, ColumnRole.Count]),
            (1, _) when listed && !_roster.HasShapes => ("", []),
            (1, _) when listed => ("today's positions", [ColumnRole.Name, ColumnRole.X, ColumnRole.Y]),
            (1, 1) => ("a list of areas", [ColumnRole.Name, ColumnRole.Area]),
            (1, _) => ("a list of machines", [ColumnRole.Name, ColumnRole.Width, ColumnRole.Length]),
            (_, 1) => ("a list of areas", [ColumnRole.Area]),
            (_, 2) => ("a list of machines", [ColumnRole.Width, ColumnRole.Length]),
            _ => ("a list of flows", [ColumnRole.From, ColumnRole.To, ColumnRole.Amount]),
        };
        string[] flags = [.. names.Take(2).Concat(numbers).Zip(roles, Flag).OfType<string>()];
        return flags is [] ? "" : $" It comes nearest to {what}: to read it so, add {string.Join(' ', flags)}.";
    }

    private string? Flag(SheetCell first, ColumnRole role)
    {
        bool isHeaded = _block.Part.Filled(first.Row - 1).Skip(1).Any();
        Heading heading = Heading.Of(isHeaded ? first.InRow(first.Row - 1) : first with { Value = null }, _options);
        bool isSaid = heading.Role == role || (Roles.IsLabel(heading.Role) && Roles.IsLabel(role));
        return isSaid ? null : $"--column \"{heading.InFlags}={Keyword.Of(role)}\"";
    }

    // An id and a name are two columns of texts as well.
    private bool AreEnds(SheetCell first, SheetCell second) => _rows.Length == 1 || Below(second).Any(_roster.Knows)
        || Below(first).Select(cell => cell.Text).Intersect(Below(second).Select(cell => cell.Text)).Any();

    private bool CountsRows(SheetCell first) => _rows.Length > 1 && first == Columns()[0] && Figures.CountUp(Below(first));

    private SheetCell[] Columns() => [.. _rows.Take(1).SelectMany(_block.Part.Filled)];

    private IEnumerable<SheetCell> Below(SheetCell first) => _rows.Select(first.InRow);

    private IEnumerable<SheetCell> KnownIn(int row) =>
        _block.Part.Filled(row).Where(cell => !cell.IsFigure && _roster.Knows(cell));
}
