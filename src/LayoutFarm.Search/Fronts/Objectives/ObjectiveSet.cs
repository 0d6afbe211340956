using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Fronts.Objectives;

/// <summary>The two or three objectives of a front: what a layout has in each, and any weighted sum of them as a plant.</summary>
internal sealed class ObjectiveSet
{
    public const string MoveCost = LifeCycleCost.MoveCostKey, Sd = "sd", Cvar = "cvar95";

    // Every run estimates the CVaR on the same scenarios, so that it depends on the layout alone.
    private const long ScenarioSeed = 0;

    // The estimated work of measuring one leg, and of the rest.
    private const int WorkPerLeg = 3, FixedWork = 100;

    // As a share of the flows' weight. Moves that no objective counts are still not made for nothing.
    private const double TieWeight = 1e-7;

    private readonly Prices _flows;
    private readonly Dictionary<string, Criterion> _criteria;
    private readonly RiskModel? _risk;

    /// <param name="problem">It has every one of the objectives.</param>
    /// <param name="names">As <see cref="Parse"/> gives them.</param>
    /// <param name="settings">They may give the scale of ratings.</param>
    public ObjectiveSet(Problem problem, IReadOnlyList<string> names, MethodSettings settings)
    {
        (Problem, Names) = (problem, names);
        _flows =
            new([.. problem.EachPeriod().Select(PairWeight.Legs)], [.. problem.Departments.Select(one => one.MoveCost.Mean)]);
        _criteria = Criterion.Of(problem, settings.Get(WeightedObjective.Scale)).ToDictionary(criterion => criterion.Name);
        _risk = names.Any(name => name is Sd or Cvar) ? new(problem, 1, names.Contains(Cvar) ? 1 : 0, ScenarioSeed) : null;
        Work = FixedWork + (_risk?.Work ?? 0) + WorkPerLeg * (problem.Departments.Count + _flows.Legs.Sum(legs => legs.Length)
            + _flows.Legs.Length * Charts().Sum(chart => chart.Criterion.Legs.Length));
    }

    public Problem Problem { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>What one <see cref="Measure"/> takes.</summary>
    public long Work { get; }

    /// <summary>The position of the cost of moves; −1 if that is none of them.</summary>
    public int MoveObjective => Names.ToList().IndexOf(MoveCost);

    /// <summary>Each as a weighted sum of the distances of one period; null unless all are that.</summary>
    public Criterion[]? Linear => Names.All(_criteria.ContainsKey) ? [.. Names.Select(name => _criteria[name])] : null;

    /// <summary>About how large each is, before any layout is known.</summary>
    public double[] Sizes
    {
        get
        {
            double usual = Problem.LocationDistances?.Average(row => row.Average()) ?? Math.Sqrt(Problem.DepartmentArea) / 2;
            double[] sizes = Measure(new(
                [.. _flows.Legs.Select(Func<int, int, double> (_) => (_, _) => usual)], [.. _flows.MoveCosts.Select(_ => 1)]));
            foreach ((int position, Criterion chart) in Charts())
            {
                sizes[position] = usual * chart.Legs.Sum(leg => Math.Abs(leg.Weight));
            }

            return [.. sizes.Select(size => size > 0 ? size : 1)];
        }
    }

    /// <summary>A user's names of objectives, in their own spelling.</summary>
    public static string[] Parse(Problem problem, IEnumerable<string> given, string place)
    {
        string[] known = [.. Criterion.Names(problem), MoveCost, Sd, Cvar];
        string[] names = [.. given.Select(name =>
            Array.Find(known, one => one == name)
            ?? Array.Find(known, one => one.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(place, name == "closeness" && problem.Closeness.Count == 0
                ? "closeness is no objective of this problem, since it has no ratings."
                : Suggestion.Unknown(name, "an objective of this problem", known.Where(one => Lack(one) is null))))];
        return names.Length is not (2 or 3) || names.Distinct().Count() < names.Length
            ? throw new InputException(place, "name two or three different objectives, such as cost and closeness.")
            : Array.Find(names, name => Lack(name) is not null) is { } idle
                ? throw new InputException(place, $"{idle} is no objective of this problem, since {Lack(idle)}.")
            : names;

        string? Lack(string name) =>
            name is MoveCost && Moves.Cheapest(problem) is null ? "it has no current layout or periods with moves that cost money"
            : name is Sd or Cvar && !problem.IsUncertain ? "nothing in it is uncertain"
            : null;
    }

    public double[] Measure(Measures layout)
    {
        double cost = 0, moves = 0;
        for (int period = 0; period < _flows.Legs.Length; period++)
        {
            cost += _flows.Handling(period, layout.Distances[period]);
        }

        for (int department = 0; department < layout.Moves.Length; department++)
        {
            moves += layout.Moves[department] * _flows.MoveCosts[department];
        }

        (double sd, double tail) = _risk?.Figures(layout) ?? default;
        double[] values = new double[Names.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Names[i] switch
            {
                Response.Cost => cost,
                MoveCost => moves,
                Sd => sd,
                Cvar => LifeCycleCost.Periods(Problem) * cost + moves + tail,
                var chart => layout.Distances.Average(_criteria[chart].Value),
            };
        }

        return values;
    }

    /// <summary>The plant whose objective is a weighted sum of these, but for its scale.</summary>
    /// <param name="weights">One for each objective. Where moves then count for nothing, today's layout is left out.</param>
    /// <param name="moveBudget">It holds beside the problem's own.</param>
    /// <param name="witness">The plant's.</param>
    public Plant Weighted(double[] weights, double moveBudget, IWitness? witness)
    {
        double scale = 1 / weights.Max();
        double flows = Weight(Response.Cost) + Weight(Cvar) * LifeCycleCost.Periods(Problem);
        double moves = Weight(MoveCost) + Weight(Cvar);
        PairWeight[] wishes = [.. Charts().SelectMany(chart =>
            chart.Criterion.Times(scale * weights[chart.Position] / _flows.Legs.Length))];
        double budget = Math.Min(moveBudget, Problem.MoveBudget ?? double.PositiveInfinity);
        bool movesCount = moves > 0 || double.IsFinite(budget) || Names.Contains(Sd);
        Problem problem = Problem with
        {
            Current = movesCount ? Problem.Current : [],
            MoveBudget = double.IsFinite(budget) ? budget : null,
        };
        var prices = new Prices(
            [.. _flows.Legs.Select(PairWeight[] (legs) => [.. flows > 0 ? legs.Select(leg => leg.Times(flows)) : [], .. wishes])],
            [.. _flows.MoveCosts.Select(cost => cost * Math.Max(moves, TieWeight))]);
        RiskModel? risk = Weight(Sd) + Weight(Cvar) > 0 ? _risk!.Weighing(Weight(Sd), Weight(Cvar)) : null;
        return new(problem, prices, risk) { Witness = witness };

        double Weight(string name) => Names.Zip(weights).FirstOrDefault(one => one.First == name).Second * scale;
    }

    private IEnumerable<(int Position, Criterion Criterion)> Charts() => Names.Index()
        .Where(one => one.Item != Response.Cost && _criteria.ContainsKey(one.Item))
        .Select(one => (one.Index, _criteria[one.Item]));
}
