namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// A sum of products Σ weights[i, j] distances[p(i), p(j)] in whole numbers. Their sums are exact in any order, so
/// running updates never drift and give the same bits at every vector width. Data that is not whole is scaled and rounded.
/// </summary>
internal sealed class QuadraticCost
{
    // Doubles count exactly up to 2^53, and an update adds up a few sums that are each as large as a cost.
    private const double MostCost = 1L << 48;
    private const double MostDistance = 1 << 22;

    public QuadraticCost(params (double[,] Weights, double[,] Distances)[] products)
    {
        Size = products[0].Weights.GetLength(0);
        double bound = products.Sum(product => product.Weights.Cast<double>().Sum(Math.Abs) * Largest(product.Distances));
        bool whole = bound <= MostCost && products.All(product => IsWhole(product.Weights) && IsWhole(product.Distances));
        Unit = whole || bound == 0 ? 1 : PowerOfTwoAbove(bound / MostCost);
        Products = [.. products.Where(product => Largest(product.Distances) > 0).Select(product =>
        {
            double longest = Largest(product.Distances);
            double step = whole || (IsWhole(product.Distances) && longest <= MostDistance)
                ? 1
                : PowerOfTwoAbove(longest / MostDistance);
            return (Rounded(product.Weights, Unit / step), Rounded(product.Distances, step));
        })];
    }

    public int Size { get; }

    /// <summary>What a cost of one is in the problem's units.</summary>
    public double Unit { get; }

    public (double[,] Weights, double[,] Distances)[] Products { get; }

    /// <summary>Whether no exchange can change the cost by more than a 32-bit number holds. Sums may wrap on the way.</summary>
    public bool FitsInt32 => 2 * Products.Sum(product =>
        Math.Min(
            Reach(product.Weights) * Spread(product.Distances),
            2 * Reach(product.Distances) * Largest(product.Weights))) < int.MaxValue;

    public double Of(ReadOnlySpan<int> places)
    {
        double cost = 0;
        foreach ((double[,] weights, double[,] distances) in Products)
        {
            for (int i = 0; i < Size; i++)
            {
                for (int j = 0; j < Size; j++)
                {
                    cost += weights[i, j] * distances[places[i], places[j]];
                }
            }
        }

        return cost;
    }

    private static bool IsWhole(double[,] matrix) => matrix.Cast<double>().All(double.IsInteger);

    private static double Largest(double[,] matrix) => matrix.Cast<double>().Max(Math.Abs);

    private static double Spread(double[,] matrix) => matrix.Cast<double>().Max() - matrix.Cast<double>().Min();

    private static double PowerOfTwoAbove(double value) => Math.ScaleB(1, Math.ILogB(value) + 1);

    // The most that one index's row and column hold together.
    private double Reach(double[,] matrix) =>
        Enumerable.Range(0, Size).Max(i => Enumerable.Range(0, Size).Sum(j => Math.Abs(matrix[i, j]) + Math.Abs(matrix[j, i])));

    private double[,] Rounded(double[,] matrix, double step)
    {
        var rounded = new double[Size, Size];
        for (int at = 0; at < matrix.Length; at++)
        {
            rounded[at / Size, at % Size] = Math.Round(matrix[at / Size, at % Size] / step);
        }

        return rounded;
    }
}
