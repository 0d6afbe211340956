using System.Globalization;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Qaplib;

/// <summary>A QAPLIB <c>.dat</c> file: the size, then the matrices A and B. A becomes the flows and B the distances.</summary>
internal static class QaplibProblem
{
    private const int MostSize = 1000;

    // Some copies state the optimum, or two bounds, beside the size.
    private const int MostInHeader = 3;

    public static bool Claims(string name) => Path.GetExtension(name).Equals(".dat", StringComparison.OrdinalIgnoreCase);

    /// <summary>The site of an assignment problem, which is only what drawings list the locations on.</summary>
    public static Site SiteOf(int locations)
    {
        int columns = (int)Math.Ceiling(Math.Sqrt(locations));
        return new(columns, (locations + columns - 1) / columns);
    }

    public static Problem Parse(string name, byte[] bytes)
    {
        List<(double Value, int Line)> numbers = NumberStream.Read(name, bytes, MostInHeader + 2 * MostSize * MostSize);
        (double size, int firstLine) = numbers[0];
        if (!double.IsInteger(size) || size is < 1 or > MostSize)
        {
            throw NumberStream.Error(
                name, firstLine, $"the size must be a whole number from 1 to {MostSize}, not {Figure.Exact(size)}.");
        }

        int n = (int)size;
        int onFirstLine = numbers.Count(number => number.Line == firstLine);
        int header = onFirstLine <= MostInHeader && numbers.Count != 1 + 2 * n * n ? onFirstLine : 1;
        if (numbers.Count - header != 2 * n * n)
        {
            throw NumberStream.Error(name, numbers[^1].Line,
                $"two {n} x {n} matrices have {Figure.Count(2 * n * n, "number")}, "
                + $"but the file has {Figure.Whole(numbers.Count - header)}.");
        }

        double[][] rows = [.. numbers.Skip(header).Select(number => number.Value).Chunk(n)];
        string[] ids = [.. Enumerable.Range(1, n).Select(id => id.ToString(CultureInfo.InvariantCulture))];
        return new Problem
        {
            Name = Path.GetFileNameWithoutExtension(name),
            Site = SiteOf(n),
            Departments = [.. ids.Select(id => new Department(id, 1))],
            Flows = [.. ids
                .SelectMany((from, i) => ids.Zip(rows[i], (to, amount) => new Flow(from, to, amount)))
                .Where(flow => flow.Load > 0)],
            LocationDistances = rows[n..],
        };
    }
}
