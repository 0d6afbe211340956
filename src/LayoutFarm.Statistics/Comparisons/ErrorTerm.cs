using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>The variation that an effect is tested against.</summary>
internal sealed record ErrorTerm(double Squares, int Df)
{
    public double Variance => Squares / Df;

    public static ErrorTerm Of(Anova anova) => new(anova.ErrorSquares, anova.Fit.ErrorDf);

    /// <summary>Null without variation to test against.</summary>
    public TestResult? Test(double squares, int df) =>
        df > 0 && Df > 0 && Squares > 0 ? TestResult.OfF(squares / df / Variance, df, Df) : null;

    /// <summary>
    /// Whether a residual that includes this term may stand in for it: the term is no larger than the rest of the residual, and
    /// the effect is significant against both or neither. So pooling finds no effect that the term itself would not.
    /// </summary>
    public bool MayPoolInto(ErrorTerm residual, AnovaTerm effect, double alpha)
    {
        var rest = new ErrorTerm(residual.Squares - Squares, residual.Df - Df);
        return rest.Test(Squares, Df)?.P >= Assumptions.Alpha
            && Test(effect.Squares, effect.Df)?.P < alpha == residual.Test(effect.Squares, effect.Df)?.P < alpha;
    }
}
