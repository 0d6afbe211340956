using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Simulation;

namespace LayoutFarm.Search.Model.Risk;

/// <summary>
/// The mean handling cost plus a price for its risk. Demands are independent, so the variance is exactly the sum of the
/// squares of their spreads, each its sd times the length of its route. For the CVaR the largest demands are drawn from
/// their own distributions, and the sum of the others is taken as normal.
/// </summary>
internal sealed class RiskCost : CentreCost
{
    private const int MostDrawn = DemandScenarios.MostDrawn;

    private readonly CentreCost _mean;
    private readonly CentreCost _flowVariance;
    private readonly float _meanScale;
    private readonly float _flowVarianceScale;
    private readonly float _lambda;
    private readonly float _cvarWeight;
    private readonly bool _euclidean;
    private readonly int _drawn;

    // The drawn demands, and then the other products. The other flows, which may be thousands, go to a vector kernel.
    private readonly (float Sd, (int From, int To, float Multiple)[] Legs)[] _routes;
    private readonly DemandScenarios? _scenarios;

    public RiskCost(Problem problem, PairWeight[] mean, double lambda, double cvarWeight, long seed)
    {
        _lambda = (float)lambda;
        _cvarWeight = (float)cvarWeight;
        _euclidean = problem.Distance == Distance.Euclidean;
        (Demand Demand, double Sd)[] ranked = [.. Demand.AllOf(problem)
            .Where(demand => demand.Amount.Sd * demand.UnitCost > 0)
            .Select(demand => (Demand: demand, Sd: demand.Amount.DrawnSd() * demand.UnitCost))
            .OrderByDescending(each => each.Sd * each.Demand.Length(OneUnit))];

        _mean = PairCost.For(problem, mean);
        double side = problem.Site.LongSide;
        double sdAtOneUnit = Math.Sqrt(ranked.Sum(each => Square(each.Sd * each.Demand.Length(OneUnit))));
        Unit = _mean.Unit + (lambda + 2 * cvarWeight) * sdAtOneUnit * side;
        _meanScale = (float)(_mean.Unit / Unit);

        _drawn = cvarWeight > 0 ? Math.Min(MostDrawn, ranked.Length) : 0;
        _scenarios = _drawn > 0 ? new(ranked.Take(_drawn).Select(each => each.Demand.Amount), seed, "scenarios") : null;
        var isFlow = ranked.Skip(_drawn).ToLookup(each => each.Demand.Legs is [{ Multiple: 1 }]);
        _routes = [.. ranked.Take(_drawn).Concat(isFlow[false]).Select(each => (
            (float)(each.Sd * side / Unit), Array.ConvertAll(each.Demand.Legs, leg => (leg.From, leg.To, (float)leg.Multiple))))];

        PairWeight[] variances = PairWeight.Merge(isFlow[true].Select(flow =>
            new PairWeight(flow.Demand.Legs[0].From, flow.Demand.Legs[0].To, Square(flow.Sd * side / Unit))));
        _flowVariance = _euclidean
            ? new SparseCost<SquaredMetric<Euclidean>>(problem.Departments.Count, PairWeight.Shares(variances, out _), 1)
            : new SparseCost<SquaredMetric<Rectilinear>>(problem.Departments.Count, PairWeight.Shares(variances, out _), 1);
        _flowVarianceScale = (float)variances.Sum(pair => pair.Weight);

        static double Square(double value) => value * value;

        static double OneUnit(int from, int to) => 1;
    }

    public override double Unit { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Of(ReadOnlySpan<float> x, ReadOnlySpan<float> y)
    {
        Span<float> spreads = stackalloc float[MostDrawn + 1];
        float drawn = 0;
        float others = _flowVariance.Of(x, y) * _flowVarianceScale;
        for (int i = 0; i < _routes.Length; i++)
        {
            float spread = _routes[i].Sd * Length(_routes[i].Legs, x, y);
            if (i < _drawn)
            {
                spreads[i] = spread;
                drawn += spread * spread;
            }
            else
            {
                others += spread * spread;
            }
        }

        spreads[_drawn] = MathF.Sqrt(others);
        float sd = MathF.Sqrt(drawn + others);
        float tail = _scenarios is null ? 0 : Tail(_scenarios, spreads, sd);
        return _mean.Of(x, y) * _meanScale + _lambda * sd + _cvarWeight * tail;
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Tail(DemandScenarios scenarios, ReadOnlySpan<float> spreads, float sd)
    {
        Span<Vector512<float>> costs = stackalloc Vector512<float>[DemandScenarios.Vectors];
        costs.Clear();
        scenarios.AddTo(costs, spreads);
        return DemandScenarios.Cvar(costs, sd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Length((int From, int To, float Multiple)[] legs, ReadOnlySpan<float> x, ReadOnlySpan<float> y)
    {
        float length = 0;
        foreach ((int from, int to, float multiple) in legs)
        {
            float dx = x[to] - x[from], dy = y[to] - y[from];
            length += multiple * (_euclidean ? MathF.Sqrt(dx * dx + dy * dy) : MathF.Abs(dx) + MathF.Abs(dy));
        }

        return length;
    }
}
