using LayoutFarm.Numerics;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Verdicts;

public class FalsePositiveTests
{
    private const int Trials = 2_000;

    [Theory, Long]
    [InlineData("normal", 2, 10, true, 1)]
    [InlineData("normal", 4, 10, true, 1)]
    [InlineData("normal", 4, 10, false, 1)]
    [InlineData("skewed", 4, 5, true, 1)]
    [InlineData("skewed", 3, 20, true, 1)]
    [InlineData("skewed", 4, 10, false, 1)]
    [InlineData("mostly optimal", 2, 8, true, 1)]
    [InlineData("mostly optimal", 4, 4, true, 1)]
    [InlineData("mostly optimal", 3, 15, true, 1)]
    [InlineData("sometimes infeasible", 2, 5, true, 1)]
    [InlineData("sometimes infeasible", 3, 15, true, 1)]
    [InlineData("often infeasible", 2, 40, true, 1)]
    [InlineData("often infeasible", 2, 40, false, 1)]
    [InlineData("normal", 2, 5, true, 8)]
    [InlineData("normal", 3, 4, false, 6)]
    [InlineData("skewed", 3, 1, false, 12)]
    [InlineData("skewed", 2, 3, false, 6)]
    [InlineData("lucky seeds", 2, 6, true, 6)]
    [InlineData("sometimes infeasible", 2, 8, true, 6)]
    [InlineData("often infeasible", 2, 5, false, 8)]
    public void With_no_true_difference_false_positives_stay_within_alpha(
        string shape, int methods, int replicates, bool paired, int problems)
    {
        var rng = Rng.For(1, shape, methods * replicates);
        var design = new Design(methods, replicates, paired, problems);

        int found = Enumerable.Range(0, Trials).Count(_ => ClaimsAnything(Ranking.Of(Alike(design, shape, rng))));

        Numbers.AtMost(0.05, found, Trials);
    }

    // The residual of such a factorial is far too small an error term for the method.
    [Theory, Long]
    [InlineData("normal")]
    [InlineData("lucky seeds")]
    public void With_no_true_difference_false_positives_by_one_factor_stay_within_alpha(string shape)
    {
        var rng = Rng.For(2, shape);
        var design = new Design(2, 8, Paired: true, Strata: 3, "site");

        int found = Enumerable.Range(0, Trials).Select(_ => Alike(design, shape, rng))
            .Count(experiment => ClaimsAnything(new Factorial(experiment, Ranking.Of(experiment)).Margins[0]));

        Numbers.AtMost(0.05, found, Trials);
    }

    private static bool ClaimsAnything(Ranking ranking) =>
        ranking.Levels.Any(entry => entry.Verdict is Verdict.Worse or Verdict.Mixed);

    private static Experiment Alike(Design design, string shape, Rng rng)
    {
        double[] shared = Numbers.Of(design.Replicates, _ => design.Paired && shape is "normal" or "skewed" ? rng.Normal() : 0);
        double[] own = Numbers.Of(design.Replicates * design.Methods, _ => shape == "lucky seeds" ? 0.7 * rng.Normal() : 0);
        return design.Of((method, stratum, replicate) => (design.Stratum == "problem" ? 1 + stratum : 1) * (100
            + shared[replicate] + own[method * design.Replicates + replicate] + shape switch
            {
                "skewed" => Math.Exp(rng.Normal()),
                "mostly optimal" => rng.Unit() < 0.6 ? 0 : 1 + rng.Below(2),
                "sometimes infeasible" when rng.Unit() < 0.15 => Design.Infeasible,
                "often infeasible" when rng.Unit() < 0.4 => Design.Infeasible,
                _ => rng.Normal(),
            }));
    }
}
