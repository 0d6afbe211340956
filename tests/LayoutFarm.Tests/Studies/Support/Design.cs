using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;

namespace LayoutFarm.Tests.Studies.Support;

/// <summary>Made-up runs of the methods A, B, C and so on, on the problems or sites s1, s2 and so on.</summary>
internal sealed record Design(int Methods, int Replicates, bool Paired = true, int Strata = 1, string Stratum = "problem")
{
    public const double Infeasible = double.PositiveInfinity;
    public const double Failed = double.NaN;

    /// <summary>A run that was never made, or that a table lacks.</summary>
    public const double Absent = double.NegativeInfinity;

    public AnalysisSpec Spec { get; init; } = new();

    public static string Method(int index) => index < 26 ? $"{(char)('A' + index)}" : $"M{index}";

    public Experiment Of(Func<int, int, double> cost) => Of((method, _, replicate) => cost(method, replicate));

    /// <param name="cost">By method, stratum and replicate.</param>
    public Experiment Of(Func<int, int, int, double> cost)
    {
        Observation[] runs =
        [
            .. from method in Enumerable.Range(0, Methods)
               from stratum in Enumerable.Range(0, Strata)
               from replicate in Enumerable.Range(0, Replicates)
               let value = cost(method, stratum, replicate)
               where value != Absent
               select Run([Method(method), $"s{stratum + 1}"], replicate, value),
        ];
        return new(Strata > 1 ? ["method", Stratum] : ["method"], runs, Spec, Paired)
        {
            ProblemFactor = Strata > 1 && Stratum == "problem" ? 1 : null,
        };
    }

    private Observation Run(string[] levels, int replicate, double cost) => new(
        Strata > 1 ? levels : levels[..1], replicate,
        cost switch { Infeasible => RunStatus.Infeasible, Failed => RunStatus.Failed, _ => RunStatus.Feasible },
        double.IsFinite(cost) ? cost : null);
}

internal static class Rankings
{
    /// <summary>For example: <c>B best, A worse</c>.</summary>
    public static string Verdicts(this Ranking ranking) =>
        string.Join(", ", ranking.Levels.Select(entry => $"{entry.Name} {entry.Verdict.ToString().ToLowerInvariant()}"));
}
