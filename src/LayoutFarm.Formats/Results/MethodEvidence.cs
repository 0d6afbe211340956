using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Formats.Results;

/// <summary>What the numbers say about columns that might all be methods.</summary>
internal static class MethodEvidence
{
    // Methods further apart than this factor are asked about. A wider one would let more sizes and times pass for results.
    private const double SameSize = 2;

    // Results rise and fall together from problem to problem. A ratio may always scatter by this share, and otherwise by so many
    // times the scatter of the closest two columns.
    private const double SteadyScatter = 0.15, ScatterFactor = 4;
    private const int FewestRowsForScatter = 4;

    // Keeps the work in proportion to the width of the table.
    private const int Neighbours = 20;

    // A best-known value is reached on at least this share of the problems.
    private const double OftenReached = 0.25;

    public static bool AreOfOneSize(NumberColumn a, NumberColumn b) => IsOneSize(a.LogRatios(b));

    /// <summary>The columns in groups whose numbers are of one kind. One without numbers is in none.</summary>
    public static NumberColumn[][] Kinds(IEnumerable<NumberColumn> all)
    {
        NumberColumn[] columns = [.. all.Where(column => column.Values.Any(value => value is not null))];
        (int A, int B, double Scatter)[] near =
        [
            .. from a in Enumerable.Range(0, columns.Length)
               from b in Enumerable.Range(a + 1, Math.Min(Neighbours, columns.Length - a - 1))
               let logs = columns[a].LogRatios(columns[b])
               where IsOneSize(logs)
               select (a, b, logs is { Count: >= FewestRowsForScatter } ? logs.Sd : 0),
        ];
        double most = Math.Max(SteadyScatter, ScatterFactor * near.Select(pair => pair.Scatter).DefaultIfEmpty().Min());
        int[] groups = [.. Enumerable.Range(0, columns.Length)];
        foreach ((int a, int b, _) in near.Where(pair => pair.Scatter <= most))
        {
            groups.AsSpan().Replace(groups[b], groups[a]);
        }

        return [.. columns.Index().GroupBy(column => groups[column.Index], column => column.Item).Select(kind => kind.ToArray())];
    }

    /// <summary>In each row, the least or the greatest number of some columns.</summary>
    public static double?[] Best(IReadOnlyList<NumberColumn> columns, bool greatest) =>
        [.. columns[0].Values.Select((_, row) =>
            greatest ? columns.Max(column => column.Values[row]) : columns.Min(column => column.Values[row]))];

    public static bool IsNeverBeaten(NumberColumn column, double?[] best, bool greatest) =>
        column.Beside(best).All(row => greatest ? row.Own >= row.Other : row.Own <= row.Other);

    /// <summary>Whether a column is called as methods are, and never beats the best of these.</summary>
    public static bool IsWeakMethod(NumberColumn column, NumberColumn[] methods, bool greatest) =>
        ResultWords.LooksLikeMethod(column.Heading.Text) && IsNeverBeaten(column, Best(methods, greatest), !greatest);

    /// <summary>A column that may be a bound or a best-known value, although its heading does not say so.</summary>
    public static NumberColumn? Bound(NumberColumn[] methods, bool greatest)
    {
        // Of two columns, neither could be spared.
        double?[] best = Best(methods, greatest);
        return methods.Length <= 2 ? null : methods
            .Where(column => column.Beside(best).Any() && IsNeverBeaten(column, best, greatest))
            .FirstOrDefault(column => StandsOut(column, [.. methods.Where(other => other != column)], greatest));
    }

    // A good method is never beaten either, so there must be a second sign.
    private static bool StandsOut(NumberColumn column, NumberColumn[] others, bool greatest)
    {
        double reached =
            column.Beside(Best(others, greatest)).Select(row => row.Own == row.Other ? 1 : 0).DefaultIfEmpty().Average();
        bool picksTheBest = reached == 1 && !others.Any(other => other.Values.SequenceEqual(column.Values));
        return picksTheBest || (!ResultWords.LooksLikeMethod(column.Heading.Text)
            && (reached >= OftenReached || others.All(other => ResultWords.LooksLikeMethod(other.Heading.Text))
                || (column.IsWhole && !others.Any(other => other.IsWhole))));
    }

    private static bool IsOneSize(Summary? logRatios) => logRatios is null || Math.Abs(logRatios.Median) <= Math.Log(SameSize);
}
