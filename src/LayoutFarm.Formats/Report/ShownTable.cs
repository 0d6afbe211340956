using System.Globalization;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>A table as people read it: in words, with one number of decimals in each column.</summary>
/// <param name="Headings">Of the columns that are shown.</param>
/// <param name="Numeric">Which of them align right.</param>
/// <param name="Rows">The text of each cell.</param>
internal sealed record ShownTable(string[] Headings, bool[] Numeric, string[][] Rows)
{
    public static ShownTable Of(FindingsTable table, int mostRows = int.MaxValue)
    {
        (Column Column, object?[] Values)[] columns = [.. table.Columns
            .Select((column, i) => (Column: column, Values: table.Rows.Take(mostRows).Select(row => row[i]).ToArray()))
            .Where(column => !column.Column.Hidden && column.Values.Any(value => value is not (null or "")))];
        string[][] texts = [.. columns.Select(column => Texts(column.Column, column.Values))];
        return new(
            [.. columns.Select(column => column.Column.Heading)],
            [.. columns.Select(column => column.Values.Any(value => value is int or long or double))],
            [.. table.Rows.Take(mostRows).Select((_, row) => texts.Select(column => column[row]).ToArray())]);
    }

    private static string[] Texts(Column column, object?[] values)
    {
        double[] numbers = [.. values.OfType<double>().Where(double.IsFinite)];
        int decimals = column.Decimals ?? (numbers.All(double.IsInteger) ? 0 : Decimals(numbers));
        return [.. values.Select(value => value switch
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
        })];
    }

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
