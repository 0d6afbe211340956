namespace LayoutFarm.Statistics.Models;

/// <summary>
/// Least squares with one effect for each class of each term. The term with the most classes is absorbed by centring
/// within them, so 50,000 blocks add nothing to the system that is solved.
/// </summary>
/// <param name="Residuals">What the terms leave unexplained.</param>
/// <param name="Rank">The number of effects that the data can tell apart.</param>
internal sealed record LinearFit(double[] Residuals, int Rank)
{
    public int ErrorDf => Residuals.Length - Rank;

    public double ErrorSquares => Residuals.Sum(residual => residual * residual);

    public static LinearFit Of(double[] values, IEnumerable<Partition> terms)
    {
        Partition[] bySize = [.. terms.OrderByDescending(term => term.Count).DefaultIfEmpty(Partition.Whole(values.Length))];
        Partition absorbed = bySize[0];
        int size = 0;
        var columns = new List<int[]>();
        foreach (Partition term in bySize.Skip(1))
        {
            columns.Add(Array.ConvertAll(term.Classes, number => size + number));
            size += term.Count;
        }

        double[] centred = absorbed.Centre(values);
        var equations = new NormalEquations(size);
        foreach (int[] members in absorbed.Members)
        {
            equations.AddClass(members, columns, centred);
        }

        (double[] effects, int rank) = equations.Solve();
        foreach (int[] column in columns)
        {
            for (int i = 0; i < centred.Length; i++)
            {
                centred[i] -= effects[column[i]];
            }
        }

        return new(absorbed.Centre(centred), absorbed.Count + rank);
    }

    /// <summary>The sum of squares that this fit explains beyond one with fewer terms.</summary>
    public double SquaresBeyond(LinearFit smaller) => smaller.Residuals.Zip(Residuals, (a, b) => (a - b) * (a - b)).Sum();
}
