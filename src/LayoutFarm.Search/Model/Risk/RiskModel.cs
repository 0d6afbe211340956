using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Simulation;

namespace LayoutFarm.Search.Model.Risk;

/// <summary>
/// What risk adds to a layout's mean cost: lambda × sd + cvarWeight × (CVaR95 − mean), over uncertain demands, move costs and
/// time of change. The sd is exact. The CVaR is that of fixed <see cref="DemandScenarios"/>.
/// </summary>
internal sealed class RiskModel
{
    // The estimated work of one leg, and of one pass over the scenarios.
    private const int WorkPerLeg = 4;
    private const int WorkPerPass = 100;
    private const int PassesToRank = 10;

    private readonly Problem _problem;
    private readonly long _seed;
    private readonly double _periods;
    private readonly double _timeSd;

    // Both with the most uncertain first, since only those are drawn from their own distributions.
    private readonly (int Period, Demand Demand, double Mean, double Sd)[] _demands;
    private readonly (int Department, double Sd)[] _moves;

    private readonly (DemandScenarios Demands, DemandScenarios Moves, DemandScenarios Time)? _scenarios;
    private double _lambda;
    private double _cvarWeight;

    public RiskModel(Problem problem, double lambda, double cvarWeight, long seed)
    {
        _problem = problem;
        _lambda = lambda;
        _cvarWeight = cvarWeight;
        _seed = seed;
        _periods = LifeCycleCost.Periods(problem);
        _timeSd = problem.ChangeTime.DrawnSd(problem.Horizon);
        _demands = [.. problem.EachPeriod()
            .SelectMany((own, period) => Demand.AllOf(own).Select(demand => (period, demand,
                Mean: demand.Amount.Mean * demand.UnitCost, Sd: demand.Amount.DrawnSd() * demand.UnitCost)))
            .Where(each => each.Sd > 0 || _timeSd > 0)
            .OrderByDescending(each => each.Sd * each.demand.Length((_, _) => 1))];
        _moves = [.. problem.Departments.Select((department, i) => (i, Sd: department.MoveCost.DrawnSd()))
            .Where(each => each.Sd > 0 && problem.Uses(Features.Current | Features.Periods))
            .OrderByDescending(each => each.Sd)];
        _scenarios = cvarWeight == 0 ? null : (
            new(_demands.Take(DemandScenarios.MostDrawn).Select(each => each.Demand.Amount), seed, "scenarios"),
            new(_moves.Take(DemandScenarios.MostDrawn).Select(one => problem.Departments[one.Department].MoveCost),
                seed, "moves"),
            new([problem.ChangeTime], seed, "time of change", ceiling: problem.Horizon));
        TailWork = _scenarios is { } all ? WorkPerPass * (all.Demands.Columns + all.Moves.Columns + PassesToRank) : 0;
        Work = TailWork + WorkPerLeg * _demands.Sum(each => each.Demand.Legs.Length);
    }

    /// <summary>What one <see cref="Premium"/> takes.</summary>
    public long Work { get; }

    /// <summary>What the <see cref="Kernel"/> takes beyond one for the mean.</summary>
    public long KernelWork => _timeSd > 0 ? Work : TailWork;

    private long TailWork { get; }

    // Without moves to set it against, a search counts the handling of one period.
    private double Times => LifeCycleCost.DistanceWeight(_problem);

    /// <summary>Null where the task minimises the mean, as it also does where nothing is uncertain.</summary>
    public static RiskModel? For(SearchTask task) => RiskObjective.IsChosen(task.Settings) && task.Problem.IsUncertain
        ? new(task.Problem, task.Settings.Get(RiskObjective.Lambda), task.Settings.Get(RiskObjective.CvarWeight), task.Seed)
        : null;

    /// <summary>The same scenarios, with a premium of so many times each of the <see cref="Figures"/>.</summary>
    public RiskModel Weighing(double sd, double tail)
    {
        var copy = (RiskModel)MemberwiseClone();
        (copy._lambda, copy._cvarWeight) = (sd * _periods / Times, tail * _periods / Times);
        return copy;
    }

    /// <summary>The sd of the total cost and, where there are scenarios, how far its CVaR95 lies above its mean.</summary>
    public (double Sd, double Tail) Figures(Measures layout)
    {
        Spread spread = SpreadOf(layout);
        return (spread.Sd, _scenarios is null || spread.Sd == 0 ? 0 : Reach(spread) * spread.Sd);
    }

    public double Premium(Measures layout)
    {
        Spread spread = SpreadOf(layout);
        return Times / _periods * Sds(spread) * spread.Sd;
    }

    /// <summary>
    /// How fast the premium rises with the length of each demand's route, and then what each uncertain move adds to it. The CVaR
    /// is taken to stay as many standard deviations above the mean as it is here.
    /// </summary>
    public double[] Slopes(Measures layout)
    {
        Spread spread = SpreadOf(layout);
        double price = Times / _periods * Sds(spread);
        return [.. _demands.Zip(spread.Demands, (one, own) => Slope(one.Mean, one.Sd, own)), .. _moves.Zip(spread.Moves, Step)];

        double Slope(double mean, double sd, double own) => spread.Sd == 0 ? 0
            : price * (Square(_timeSd) * spread.Handling * mean + (Square(_periods) + Square(_timeSd)) * sd * own) / spread.Sd;

        // A move is made or not, so its price is a difference and no derivative.
        double Step((int Department, double Sd) move, double own)
        {
            double without = Math.Max(0, Square(spread.Sd) - Square(own));
            return price * (Math.Sqrt(without + Square(move.Sd)) - Math.Sqrt(without));
        }
    }

    /// <summary>Mean prices with some <see cref="Slopes"/> on top.</summary>
    public Prices Priced(Prices mean, double[] slopes)
    {
        ILookup<int, PairWeight> legs = _demands.Zip(slopes)
            .SelectMany(each => each.First.Demand.Legs, (each, leg) =>
                (each.First.Period, Leg: new PairWeight(leg.From, leg.To, leg.Multiple * each.Second)))
            .ToLookup(each => each.Period, each => each.Leg);
        double[] moveCosts = [.. mean.MoveCosts];
        foreach (((int department, _), double step) in _moves.Zip(slopes.Skip(_demands.Length)))
        {
            moveCosts[department] += step;
        }

        return new([.. mean.Legs.Select((own, period) => own.Concat(legs[period]).ToArray())], moveCosts);
    }

    /// <summary>The mean and the premium together, for one period without moves.</summary>
    public CentreCost Kernel(PairWeight[] mean) => _timeSd > 0
        ? new WithPremium(this, PairCost.For(_problem, mean))
        : new RiskCost(_problem, mean, Times * _lambda, Times * _cvarWeight, _seed);

    private static double Square(double value) => value * value;

    // The first few spreads, and then that of all the rest together, each times a factor.
    private static float[] Drawn(double[] spreads, int columns, double factor) =>
    [
        .. spreads.Take(columns - 1).Append(Math.Sqrt(spreads.Skip(columns - 1).Sum(Square))).Select(sd => (float)(sd * factor)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Spread SpreadOf(Measures layout)
    {
        double[] demands = new double[_demands.Length];
        double handling = 0;
        double variance = 0;
        for (int i = 0; i < demands.Length; i++)
        {
            double length = _demands[i].Demand.Length(layout.Distances[_demands[i].Period]);
            demands[i] = _demands[i].Sd * length;
            handling += _demands[i].Mean * length;
            variance += Square(demands[i]);
        }

        // For independent periods T and handling H, Var(TH) = Var T × (E H)² + E T² × Var H.
        double[] moves = Array.ConvertAll(_moves, move => move.Sd * layout.Moves[move.Department]);
        variance = Square(_timeSd * handling) + (Square(_periods) + Square(_timeSd)) * variance + moves.Sum(Square);
        return new(demands, moves, handling, Math.Sqrt(variance));
    }

    private double Sds(Spread spread) => _lambda + (_scenarios is null || spread.Sd == 0 ? 0 : _cvarWeight * Reach(spread));

    // How many standard deviations the CVaR lies above the mean.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Reach(Spread spread)
    {
        (DemandScenarios demands, DemandScenarios moves, DemandScenarios time) = _scenarios!.Value;
        Span<Vector512<float>> costs = stackalloc Vector512<float>[DemandScenarios.Vectors];
        demands.AddTo(costs, Drawn(spread.Demands, demands.Columns, _periods / spread.Sd));
        var mean = Vector512.Create((float)(_periods * spread.Handling / spread.Sd));
        for (int i = 0; i < costs.Length && _timeSd > 0; i++)
        {
            costs[i] -= (mean + costs[i]) * time[0][i] * (float)(_timeSd / _periods);
        }

        moves.AddTo(costs, Drawn(spread.Moves, moves.Columns, 1 / spread.Sd));
        return DemandScenarios.Cvar(costs, sd: 1);
    }

    /// <summary>The sd that each demand and move brings, the demands' mean cost in a period, and the total's sd.</summary>
    private readonly record struct Spread(double[] Demands, double[] Moves, double Handling, double Sd);

    private sealed class WithPremium(RiskModel risk, CentreCost mean) : CentreCost
    {
        public override double Unit => mean.Unit;

        public override float Of(ReadOnlySpan<float> x, ReadOnlySpan<float> y)
        {
            Problem problem = risk._problem;
            var centres = new Point[problem.Departments.Count];
            for (int i = 0; i < centres.Length; i++)
            {
                centres[i] = new(x[i] * problem.Site.LongSide, y[i] * problem.Site.LongSide);
            }

            var layout = new Measures([(a, b) => centres[a].DistanceTo(centres[b], problem.Distance)], Moves: []);
            return mean.Of(x, y) + (float)(risk.Premium(layout) / Unit);
        }
    }
}
