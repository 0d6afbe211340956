using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;

namespace LayoutFarm.Search.Costs.Objectives;

/// <summary>
/// Flows and closeness charts as one objective. Each is counted in standard deviations from its mean over all layouts,
/// and their weighted sum is the facility layout score, FLS (Chen and Sha, equations 12 to 15).
/// </summary>
internal sealed class WeightedObjective
{
    public const string Fls = "fls";

    public static readonly OptionalSetting<double[]> WeightSetting = Setting.Numbers(
        "weights", [], 0, 1e6, "The weight of the flows, and then of each closeness chart.").Or("equal");

    public static readonly Setting<double[]> Scale = Setting.Numbers(
        "closenessScale", [4, 3, 2, 1, 0, -1], -1e9, 1e9, "What the ratings A, E, I, O, U and X are worth.");

    private readonly Problem _problem;
    private readonly Lazy<Moments[]> _moments;

    /// <param name="problem">The problem.</param>
    /// <param name="settings">Those of a method that includes <see cref="Settings"/>.</param>
    /// <param name="moments">Finds the moments of the criteria.</param>
    public WeightedObjective(Problem problem, MethodSettings settings, Func<Criterion[], Moments[]> moments)
    {
        _problem = problem;
        Criteria = Criterion.Of(problem, settings.Get(Scale));
        Weights = settings.Get(WeightSetting, [.. Criteria.Select(_ => 1.0 / Criteria.Length)]);
        _moments = new Lazy<Moments[]>(() => moments(Criteria));
    }

    /// <summary>For a method to include among its own.</summary>
    public static IReadOnlyList<Setting> Settings { get; } = [WeightSetting, Scale];

    public Criterion[] Criteria { get; }

    public double[] Weights { get; }

    public Moments[] Moments => _moments.Value;

    /// <summary>
    /// Directed weights whose weighted distances rise and fall with the score. Wherever the flows count, they keep their
    /// own weights, so the sum is in units of cost; without closeness it is the cost.
    /// </summary>
    public IEnumerable<PairWeight> Legs => Criteria.Length == 1
        ? Criteria[0].Legs
        : Criteria.SelectMany((criterion, m) => criterion.Times(Factor(m) / (Factor(0) > 0 ? Factor(0) : 1)));

    /// <summary>The <see cref="Legs"/> for distances that are the same in both directions.</summary>
    public PairWeight[] Pairs => field ??= PairWeight.Merge(Legs);

    /// <summary>The objective of a method for unequal areas.</summary>
    public static WeightedObjective For(SearchTask task) =>
        new(task.Problem, task.Settings, criteria => SampledMoments.Of(task.Problem, criteria));

    public static bool WeighsCloseness(Problem problem, MethodSettings settings) => problem.Uses(Features.Closeness);

    public static bool MovesCostMoney(Problem problem) => problem.Uses(Features.Current);

    /// <summary>Why the settings do not suit the problem, as a clause; null when they do.</summary>
    public static string? Objection(Problem problem, MethodSettings settings)
    {
        int count = Criterion.Names(problem).Length;
        double[] weights = settings.Get(WeightSetting, [.. Enumerable.Repeat(1.0, count)]);
        return settings.Get(Scale).Length != Rating.Letters.Length ? "closenessScale needs six numbers, for A, E, I, O, U and X"
            : weights.Length != count
                ? $"weights needs one number for the flows and one for each closeness chart, so {count} here"
            : weights.Sum() == 0 ? "the weights are all 0"
            : null;
    }

    public double Score(Func<int, int, double> distance) =>
        Criteria.Select((criterion, m) => Factor(m) * (criterion.Value(distance) - Moments[m].Mean)).Sum();

    /// <summary>What a search for one period minimises: the weighted distances, and the moves from today's layout.</summary>
    public double Total(Layout layout)
    {
        Func<int, int, double> distance = layout.Distances(_problem);
        return LifeCycleCost.DistanceWeight(_problem) * Legs.Sum(leg => leg.Weight * distance(leg.A, leg.B))
            + Moves.Cost(_problem, Moves.Of(_problem, layout));
    }

    /// <summary>The score and each chart's total numerical rating (equation 13); nothing without closeness.</summary>
    public IReadOnlyList<Response> Responses(Layout layout)
    {
        if (Criteria.Length == 1)
        {
            return [];
        }

        Func<int, int, double> distance = layout.Distances(_problem);
        return [new(Fls, Score(distance)), .. Criteria.Skip(1).Select(chart => new Response(chart.Name, chart.Value(distance)))];
    }

    private double Factor(int m) => Moments[m].Sd > 0 ? Weights[m] / Moments[m].Sd : 0;
}
