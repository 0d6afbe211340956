using LayoutFarm.Statistics.Distributions;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Statistics.Distributions;

/// <summary>The expected values are SciPy 1.10's, or closed forms.</summary>
public class DistributionTests
{
    [Theory]
    [InlineData(1.02, 49_999, 49_999, 0.013416118226740017)]
    [InlineData(1.2, 4_999, 94_981, 3.1558391122259436e-20)]
    [InlineData(500, 4, 45, 1.170852513917899e-36)]
    [InlineData(3, 4, 5e7, 0.017351274185037933)]
    [InlineData(2_000, 1, 1_000, 8.492456144196158e-241)]
    public void The_F_tail_keeps_its_digits_however_small(double f, double df, double errorDf, double p) =>
        Near(p, TailProbability.F(f, df, errorDf));

    [Theory]
    [InlineData(1_000, 19, 5.306673251651704e-200)]
    [InlineData(10_100, 9_999, 0.23683108140899037)]
    public void The_chi_squared_tail_keeps_its_digits_however_small(double x, double df, double p) =>
        Near(p, TailProbability.ChiSquared(x, df));

    [Theory]
    [InlineData(0.05)]
    [InlineData(1e-9)]
    [InlineData(1e-17)]
    public void Critical_t_with_one_degree_of_freedom_is_a_cotangent(double alpha) =>
        Near(1 / Math.Tan(Math.PI * alpha / 2), TailProbability.CriticalT(alpha, 1));

    [Theory]
    [InlineData(3.5, 3, 1, 0.35987526963605143)]
    [InlineData(6.5, 1_000, 9_000, 0.44998570703406404)]
    [InlineData(8, 5, 20, 0.00013641404844766392)]
    [InlineData(1, 10, 10, 0.9986991838534273)]
    [InlineData(4, 5, 5e7, 0.03769606822054161)]
    public void The_studentized_range_has_SciPys_tail(double q, int groups, double df, double p) =>
        Near(p, StudentizedRange.UpperTail(q, groups, df), 1e-5);

    [Theory]
    [InlineData(20)]
    [InlineData(45)]
    public void Far_out_the_studentized_range_is_the_sum_over_its_pairs(double q) =>
        Near(10 * TailProbability.T(q / Math.Sqrt(2), 50_000), StudentizedRange.UpperTail(q, 5, 50_000));

    [Theory]
    [InlineData(0.274, 10, 0.3715203845434957, 1e-9)]
    [InlineData(0.6, 10, 0.0005681672, 1e-9)]
    [InlineData(0.05, 100, 0.9532159710635725, 1e-9)]
    [InlineData(0.25, 100, 5.408871776434847e-06, 1e-6)]
    [InlineData(0.03, 1_000, 0.3226902143914636, 1e-6)]
    [InlineData(0.02, 5_000, 0.03613941395325637, 1e-4)]
    [InlineData(0.004, 100_000, 0.08130148920222469, 1e-5)]
    [InlineData(0.3, 1, 1, 0)]
    [InlineData(0.7, 1, 0.6, 1e-9)]
    [InlineData(0.9, 40, 2.0096548069887685e-40, 1e-9)]
    public void Kolmogorovs_distribution_has_SciPys_tail(double distance, int count, double p, double relative) =>
        Near(p, Kolmogorov.UpperTail(distance, count), relative);
}
