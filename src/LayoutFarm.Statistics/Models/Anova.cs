using System.Numerics;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Models;

/// <summary>Analysis of variance with type II sums of squares: each term after all that do not contain it.</summary>
/// <param name="Terms">Main effects, then interactions, then the blocks.</param>
/// <param name="Fit">The fit of all terms together.</param>
/// <param name="ErrorSquares">The residual sum of squares; exactly zero when only rounding is left.</param>
/// <param name="Order">The most factors in one term. Higher interactions are left in the residual.</param>
internal sealed record Anova(IReadOnlyList<AnovaTerm> Terms, LinearFit Fit, double ErrorSquares, int Order)
{
    public const int MostFactors = 12;

    // Interactions are added order by order while the model stays this small.
    private const int MostTerms = 31;
    private const int MostColumns = 1000;

    public double? ErrorVariance => Fit.ErrorDf > 0 ? ErrorSquares / Fit.ErrorDf : null;

    public static Anova Of(double[] values, IReadOnlyList<Partition> factors, Partition? blocks = null)
    {
        Partition[] blocking = blocks is null ? [] : [blocks];
        Dictionary<uint, Partition> terms = TermsOf(factors, spare: values.Length - (blocks?.Count ?? 1));
        LinearFit full = FitOf(terms.Keys, blocking);
        double noise = 1e-22 * LinearFit.Of(values, []).ErrorSquares;
        double error = Denoised(full.ErrorSquares);

        List<AnovaTerm> rows = [.. terms.Keys.Select(term =>
        {
            uint[] others = [.. terms.Keys.Where(other => (other & term) != term)];
            LinearFit with = others.Length + 1 == terms.Count ? full : FitOf([.. others, term], blocking);
            return Row(term, with, FitOf(others, blocking));
        })];
        rows.AddRange(blocking.Select(_ => Row(0, full, FitOf(terms.Keys, []))));
        return new(rows, full, error, terms.Keys.Select(BitOperations.PopCount).DefaultIfEmpty().Max());

        // A term that lies within another adds no column of its own.
        LinearFit FitOf(IReadOnlyCollection<uint> model, Partition[] extra) => LinearFit.Of(values, model
            .Where(term => !model.Any(other => other != term && (other & term) == term))
            .Select(term => terms[term])
            .Concat(extra));

        double Denoised(double squares) => squares > noise ? squares : 0;

        AnovaTerm Row(uint term, LinearFit with, LinearFit without)
        {
            int df = with.Rank - without.Rank;
            double squares = Denoised(with.SquaresBeyond(without));
            TestResult? test = df > 0 && error > 0
                ? TestResult.OfF(squares / df / (error / full.ErrorDf), df, full.ErrorDf)
                : null;
            return new([.. Enumerable.Range(0, factors.Count).Where(factor => (term >> factor & 1) == 1)], squares, df, test);
        }
    }

    // A term is a set of factors, one bit for each. Interactions that would leave no residual are left out.
    private static Dictionary<uint, Partition> TermsOf(IReadOnlyList<Partition> factors, int spare)
    {
        var terms = factors.Index().ToDictionary(factor => 1u << factor.Index, factor => factor.Item);
        for (int order = 2; order <= factors.Count; order++)
        {
            uint[] sets = [.. Enumerable.Range(0, 1 << factors.Count).Select(set => (uint)set)
                .Where(set => BitOperations.PopCount(set) == order)];
            if (terms.Count + sets.Length > MostTerms)
            {
                break;
            }

            Partition[] crossed =
                [.. sets.Select(set => terms[set & (set - 1)].Cross(factors[BitOperations.TrailingZeroCount(set)]))];
            int largest = crossed.Max(term => term.Count);
            if (largest > spare || crossed.Sum(term => term.Count) - largest > MostColumns)
            {
                break;
            }

            terms = terms.Concat(sets.Zip(crossed, KeyValuePair.Create)).ToDictionary();
        }

        return terms;
    }
}

/// <summary>A row of an ANOVA table.</summary>
/// <param name="Factors">The positions of the factors in it; none for the blocks.</param>
/// <param name="Squares">Its sum of squares.</param>
/// <param name="Df">Its degrees of freedom.</param>
/// <param name="Test">Null when there is no residual variation to test it against.</param>
internal sealed record AnovaTerm(IReadOnlyList<int> Factors, double Squares, int Df, TestResult? Test);
