using LayoutFarm.Cancellation;
using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Simulation;

namespace LayoutFarm.Fleets;

/// <summary>How an <see cref="Appraisal"/> varies with uncertain demand, move costs and time of change.</summary>
/// <param name="Draws">How often they were drawn. Both layouts saw the same ones.</param>
/// <param name="Saving">From the 5th to the 95th percentile.</param>
/// <param name="NetSaving">Likewise.</param>
/// <param name="Payback">Likewise. It is infinite in a draw that saves nothing.</param>
/// <param name="Pays">The share of the draws with a net saving.</param>
internal sealed record SavingRange(
    int Draws,
    (double Low, double High) Saving,
    (double Low, double High) NetSaving,
    (double Low, double High) Payback,
    double Pays)
{
    // Large plants get fewer draws than were asked for, so that they end in seconds. Each draw is kept, for the percentiles.
    private const double MostWork = 5e8;
    private const int WorkOfDraw = 50;
    private const int LeastDraws = 200;
    private const int MostDraws = 100_000;

    /// <summary>Null if nothing is uncertain, or there is nothing to compare with.</summary>
    public static SavingRange? Of(Appraisal appraisal, int samples, long seed)
    {
        Problem problem = appraisal.Problem;
        if (appraisal is not { IsCompared: true, Staying: { } staying } || samples < 2 || !problem.IsUncertain)
        {
            return null;
        }

        double work = staying.Sum(period => 2.0 * period.Work + (double)WorkOfDraw * period.MeanTrips.Length);
        int draws = Math.Min(samples, (int)Math.Clamp(MostWork / work, LeastDraws, MostDraws));
        double[] savings = Savings(appraisal.Proposal, staying, draws, seed);
        double[] moving = MoveCosts(appraisal, draws, Rng.For(seed, "move costs"));
        var changeTime = new QuantitySampler(problem.ChangeTime, problem.Horizon);
        Rng rng = Rng.For(seed, "change time");
        double[] net = [.. savings.Zip(moving, (saving, moves) => saving * (problem.Horizon - changeTime.Draw(rng)) - moves)];
        double[] paybacks = [.. savings.Zip(moving, (saving, moves) => saving > 0 ? moves / saving : double.PositiveInfinity)];
        return new(draws, Middle(savings), Middle(net), Middle(paybacks), net.Count(saving => saving > 0) / (double)draws);
    }

    private static double[] Savings(IReadOnlyList<Transport> proposal, IReadOnlyList<Transport> staying, int draws, long seed)
    {
        double[] savings = new double[draws];
        foreach ((int period, Transport proposed) in proposal.Index())
        {
            var demand = new UncertainTrips(proposed.Problem);
            Rng rng = Rng.For(seed, "saving", period);
            for (int draw = 0; draw < draws; draw++)
            {
                Interruption.Check();
                double[] trips = demand.Draw(rng);
                savings[draw] += staying[period].At(trips).Cost - proposed.At(trips).Cost;
            }
        }

        return savings;
    }

    // A department that moves twice pays the same price each time.
    private static double[] MoveCosts(Appraisal appraisal, int draws, Rng rng)
    {
        IEnumerable<Move> moves = appraisal.Evaluation.LifeCycle.Moves;
        (QuantitySampler Price, int Times)[] moved = [.. moves.CountBy(move => move.Department)
            .Select(one => (new QuantitySampler(appraisal.Problem.Departments[one.Key].MoveCost), one.Value))];
        return [.. Enumerable.Range(0, draws).Select(_ => moved.Sum(one => one.Times * one.Price.Draw(rng)))];
    }

    private static (double Low, double High) Middle(double[] values)
    {
        double[] sorted = [.. values.Order()];
        int tail = sorted.Length / CostTally.TailOdds;
        return (sorted[tail], sorted[^(tail + 1)]);
    }
}
