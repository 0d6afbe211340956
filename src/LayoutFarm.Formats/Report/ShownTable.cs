using System.Globalization;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>A column as people read it, with the text of each of its cells.</summary>
internal sealed record ShownColumn(Column Column, bool Numeric, string[] Cells, bool[] Bold)
{
    public string Heading => Column.Heading;

    /// <summary>In letters. An accent may be a character of its own.</summary>
    public int Width => Cells.Append(Heading).Max(WidthOf);

    public static int WidthOf(string text) => new StringInfo(text).LengthInTextElements;
}

/// <summary>A table as people read it: in words, with one number of decimals in each column or row.</summary>
internal sealed record ShownTable(IReadOnlyList<ShownColumn> Columns, int Rows)
{
    /// <summary>The runs of neighbouring columns that share a group, or that have none; empty if no column has one.</summary>
    public IReadOnlyList<(string Name, ShownColumn[] Columns)> Groups => Columns.All(column => column.Column.Group is null)
        ? []
        : [.. Columns.GroupBy(column => column.Column.Group ?? "", (name, columns) => (name, columns.ToArray()))];

    public static ShownTable Of(FindingsTable table, int mostRows = int.MaxValue)
    {
        IReadOnlyList<object?>[] rows = [.. table.Rows.Take(mostRows)];
        int[] rowDecimals = [.. rows.Select(row => row.Where((_, i) => table.Columns[i].InUnitsOfRow).OfType<double>())
            .Select(numbers => numbers.Select(Math.Abs).DefaultIfEmpty().Max())
            .Select(largest => largest switch { < 1 => 4, < 100 => 2, < 1e4 => 1, _ => 0 })];
        return new(
            [
                .. from column in table.Columns.Index()
                   let values = rows.Select(row => row[column.Index]).ToArray()
                   where !column.Item.Hidden && values.Any(value => value is not (null or ""))
                   select new ShownColumn(
                       column.Item,
                       values.Any(value => value is int or long or double),
                       Labels.Bare(Texts(column.Item, values, rowDecimals)),
                       [.. values.Select((_, row) => table.Bold.Contains((row, column.Index)))]),
            ],
            rows.Length);
    }

    /// <summary>The groups in parts of about so many letters at most. Each repeats the columns without a group.</summary>
    public IEnumerable<ShownTable> Parts(int letters, Func<ShownColumn, int> width)
    {
        ShownColumn[] common = [.. Columns.Where(column => column.Column.Group is null)];
        List<ShownColumn> part = [.. common];
        foreach ((_, ShownColumn[] group) in Groups.Where(group => group.Name is not ""))
        {
            if (part.Count > common.Length && part.Concat(group).Sum(column => width(column) + 2) > letters)
            {
                yield return this with { Columns = part };
                part = [.. common];
            }

            part.AddRange(group);
        }

        yield return this with { Columns = part };
    }

    private static string[] Texts(Column column, object?[] values, int[] rowDecimals)
    {
        double[] numbers = [.. values.OfType<double>().Where(double.IsFinite)];
        int usual = column.Decimals ?? (numbers.All(double.IsInteger) ? 0 : Decimals(numbers));
        return [.. values.Select((value, row) => Text(column, value, column.InUnitsOfRow ? rowDecimals[row] : usual))];
    }

    private static string Text(Column column, object? value, int decimals) => value switch
    {
        string text => text,
        bool truth => truth ? "yes" : "no",
        int whole => Figure.Whole(whole),
        long whole => Figure.Whole(whole),
        double p when column.IsPValue => Phrases.P(p),

        // Rounding must not make a small number look like zero, nor a huge one fill the line.
        double number when double.IsFinite(number) =>
            Math.Abs(number) >= 1e15 || (number != 0 && Math.Abs(number) < Math.Pow(10, -decimals))
                ? number.ToString("0.#e+0", CultureInfo.InvariantCulture)
                : (number + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture),
        _ => "",
    };

    // About six digits, and more where a large offset would hide how the numbers differ.
    private static int Decimals(double[] numbers)
    {
        double largest = numbers.Max(Math.Abs);
        int usual = largest switch
        {
            < 1 => 4,
            < 100 => 3,
            < 1e5 => 2,
            _ => 0,
        };
        return usual > 0 ? usual : Figure.DecimalsToPart(numbers.Min(), numbers.Max()) ?? 0;
    }
}
