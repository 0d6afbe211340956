using LayoutFarm.LifeCycle;
using LayoutFarm.Simulation;

namespace LayoutFarm.Search.Costs.Risk;

/// <summary>
/// The risk objective of a layout's total cost, and its slope there: the known amounts and move costs under which the mean
/// cost would change as the objective does.
/// </summary>
/// <param name="Layout">Where the tangent touches.</param>
/// <param name="Objective">Mean + lambda × sd + cvarWeight × (CVaR95 − mean).</param>
/// <param name="Amounts">By period, and then in the order of <see cref="Demand.AllOf"/>.</param>
/// <param name="MoveCosts">In the order of the departments.</param>
internal sealed record RiskTangent(Layout Layout, double Objective, double[][] Amounts, double[] MoveCosts)
{
    private const int Samples = 20_000;

    public static RiskTangent At(Problem problem, Layout layout, double lambda, double cvarWeight, long seed)
    {
        Term[][] stages = [.. layout.Stages(problem).Select(stage => Terms(stage.Problem, stage.Layout))];
        Evaluation mean = Evaluator.Evaluate(problem, layout);
        ILookup<int, Move> moves = mean.LifeCycle.Moves.ToLookup(move => move.Department);
        double[] moveSds = [.. problem.Departments.Select(department => department.MoveCost.DrawnSd())];
        double[] moveVariances = [.. moveSds.Select((each, i) => Square(each * moves[i].Count()))];

        // For independent periods T and handling H, Var(TH) = Var T × (E H)² + E T² × Var H.
        double periods = LifeCycleCost.Periods(problem);
        double periodsVariance = Square(problem.ChangeTime.DrawnSd(problem.Horizon));
        double periodsSquared = Square(periods) + periodsVariance;
        double variance = moveVariances.Sum() + periodsVariance * Square(mean.Cost)
            + periodsSquared * stages.Sum(terms => terms.Sum(term => Square(term.Sd * term.Weight)));

        // The slope takes the CVaR to stay as many standard deviations above the mean as it is here.
        CostSample? sample = cvarWeight > 0 ? FlowSimulation.Run(problem, layout, Samples, seed) : null;
        double sd = Math.Sqrt(variance);
        double sds = lambda + (sample is { Sd: > 0 } ? cvarWeight * Reach(sample) : 0);
        return new(layout, mean.TotalCost + sds * sd,
            [.. stages.Select(terms => terms.Select(Amount).ToArray())], [.. problem.Departments.Select(MoveCost)]);

        double Amount(Term term) => sd == 0 ? term.Mean : term.Mean
            + sds * (periodsVariance * mean.Cost * term.Mean + periodsSquared * Square(term.Sd) * term.Weight) / (sd * periods);

        // A move is made or not, so its price is a difference and no derivative.
        double MoveCost(Department department, int i)
        {
            double without = Math.Max(0, variance - moveVariances[i]);
            return department.MoveCost.Mean + sds * (Math.Sqrt(without + Square(moveSds[i])) - Math.Sqrt(without));
        }
    }

    /// <summary>The problem with every amount and move cost known to be its average over one or more tangents.</summary>
    public static Problem Design(Problem problem, IReadOnlyList<RiskTangent> tangents)
    {
        Flow[][] flows = [.. tangents[0].Layout.Stages(problem).Select((stage, period) => Demand.AllOf(stage.Problem)
            .SelectMany((demand, i) => Legs(demand, tangents.Average(tangent => tangent.Amounts[period][i])))
            .ToArray())];
        return problem with
        {
            Departments = [.. problem.Departments.Select((department, i) =>
                department with { MoveCost = tangents.Average(tangent => tangent.MoveCosts[i]) })],
            Flows = problem.Periods.Count > 0 ? [] : flows[0],
            Products = [],
            Periods = [.. problem.Periods.Select((_, period) => new Period(flows[period]))],
        };

        IEnumerable<Flow> Legs(Demand demand, double amount) => demand.Legs.Select(leg =>
            new Flow(problem.Departments[leg.From].Id, problem.Departments[leg.To].Id, amount)
            {
                UnitCost = demand.UnitCost * leg.Multiple,
            });
    }

    private static Term[] Terms(Problem problem, Layout layout) => [.. Demand.Weighted(problem, layout)
        .Select(term => new Term(term.Amount.Mean, term.Amount.DrawnSd(), term.Weight))];

    private static double Reach(CostSample sample) => (sample.Cvar95 - sample.Mean) / sample.Sd;

    private static double Square(double value) => value * value;

    private readonly record struct Term(double Mean, double Sd, double Weight);
}
