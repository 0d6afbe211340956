using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;

namespace LayoutFarm.Search.Model;

/// <summary>
/// A problem compiled for searching: its rules by position, and the one objective of flows, closeness, moves and risk. Engines
/// price their steps with its <see cref="Prices"/>, which are linear, and what they find is judged by its
/// <see cref="Objective(Layout)"/>.
/// </summary>
/// <param name="problem">Gives the floor, the shapes and the rules. Its flows and move costs are not read again.</param>
/// <param name="mean">The prices without risk.</param>
/// <param name="risk">Null where the mean is minimised.</param>
internal sealed class Plant(Problem problem, Prices mean, RiskModel? risk = null)
{
    private readonly Dictionary<Type, object> _views = [];

    public Problem Problem => problem;

    public RiskModel? Risk => risk;

    public Prices Mean { get; } = mean;

    /// <summary>The mean prices, and what risk adds to them near some layout.</summary>
    public Prices Prices { get; private init; } = mean;

    /// <summary>Those of its only period.</summary>
    public PairWeight[] Legs => Prices.Legs[0];

    /// <summary>The legs, for distances that are the same in both directions.</summary>
    public PairWeight[] Pairs => field ??= PairWeight.Merge(Legs);

    /// <summary>Where each department stands today; null for a new one.</summary>
    public Rectangle?[] Today => field ??= Moves.Today(problem);

    public Homes Homes { get => field ??= Homes.Of(problem); init; }

    public GapRule[] Gaps => field ??= GapRule.AllOf(problem);

    /// <summary>What reports the figures of closeness, where any are wanted.</summary>
    public WeightedObjective? Weighting { get; private init; }

    public IWitness? Witness { get; init; }

    /// <summary>With mean flows and move costs alone.</summary>
    public static Plant Of(Problem problem) => new(problem, Prices.Of(problem));

    public static Plant Of(SearchTask task, WeightedObjective weighting) =>
        new(task.Problem, weighting.Prices, weighting.FlowWeight > 0 ? RiskModel.For(task) : null) { Weighting = weighting };

    /// <summary>The same objective on a transformed problem, which has the same departments in the same order.</summary>
    /// <param name="transformed">The problem.</param>
    /// <param name="homes">Given where its sizes are not the true ones. Its layouts then mean nothing to a witness.</param>
    public Plant On(Problem transformed, Homes? homes = null) => new(transformed, Mean, risk)
    {
        Weighting = Weighting,
        Homes = homes ?? Homes.Of(transformed),
        Witness = homes is null ? Witness : null,
    };

    /// <summary>The same plant with these <see cref="RiskModel.Slopes"/> in its prices.</summary>
    public Plant Priced(double[] slopes) =>
        new(problem, Mean, risk) { Prices = risk!.Priced(Mean, slopes), Homes = Homes, Witness = Witness };

    /// <summary>Whether the evaluator would find a layout feasible.</summary>
    public bool Allows(Layout layout) => Overspending(layout) == 0 && !layout.Violations(problem).Any();

    /// <summary>What a layout's moves cost beyond the budget, as a share of what they cost.</summary>
    public double Overspending(Layout layout) =>
        problem.MoveBudget is { } budget && Moves.Cost(problem, Moves.Of(problem, layout)) is var cost
        && cost > Moves.Allowance(problem)
            ? 1 - budget / cost
            : 0;

    /// <summary>A layout of one period, as an engine has it.</summary>
    public Measures Measure(Func<int, int, double> distance, Func<int, Rectangle> place)
    {
        int[] moves = new int[Today.Length];
        for (int i = 0; i < moves.Length; i++)
        {
            moves[i] = Today[i] is { } today && Moves.Moved(today, place(i), problem.Site) ? 1 : 0;
        }

        return new([distance], moves);
    }

    public double Objective(Layout layout) => Objective(Measures.Of(problem, layout));

    public double Objective(Measures layout) => Mean.Total(layout) + (risk?.Premium(layout) ?? 0);

    /// <summary>What the objective has beyond the prices. Risk is convex, so this is about zero at the least.</summary>
    public double Remainder(Measures layout) => Objective(layout) - Prices.Total(layout);

    /// <summary>An engine's own tables, which are made once and shared by the islands of a thread.</summary>
    public T View<T>(Func<Plant, T> make)
        where T : class => (T)(_views.GetValueOrDefault(typeof(T)) ?? (_views[typeof(T)] = make(this)));

    /// <summary>Each department where it is fixed or stands today, and any others in a corner.</summary>
    public Layout Heap()
    {
        var heap = new RectangleLayout(problem.Departments.Zip(Today, (one, today) => new Placement(one.Id, one.Fixed ?? today
            ?? new(0, 0, one.Shape?.Width ?? Math.Sqrt(one.Area), one.Shape?.Height ?? Math.Sqrt(one.Area)))));
        return PlanLayout.Joining(problem, PlanLayout.PeriodsOf(problem, heap));
    }
}
