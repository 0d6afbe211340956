using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Model.Objectives;

/// <summary>
/// Flows and closeness charts as one objective. Each is counted in standard deviations from its mean over all layouts,
/// and their weighted sum is the facility layout score, FLS (Chen and Sha, equations 12 to 15). Nothing says what a rating is
/// worth in money, so where moves cost money the ratings only break ties, unless the user gives weights.
/// </summary>
internal sealed class WeightedObjective
{
    public const string Fls = "fls";

    // All ratings together are worth this share of the cheapest move where they only break ties. More could buy a move that
    // nearly pays, and less would drown in the kernels' rounding.
    private const double TieShare = 1e-4;

    public static readonly OptionalSetting<double[]> WeightSetting = Setting.Numbers(
        "weights", [], 0, 1e6,
        "The weight of the flows, and then of each closeness chart. Unless it is given, no rating pays for a move.").Or("equal");

    public static readonly Setting<double[]> Scale = Setting.Numbers(
        "closenessScale", [4, 3, 2, 1, 0, -1], -1e9, 1e9, "What the ratings A, E, I, O, U and X are worth.");

    private readonly Problem _problem;
    private readonly Lazy<Moments[]> _moments;
    private readonly bool _putsMoneyFirst;

    /// <param name="problem">The problem.</param>
    /// <param name="settings">Those of a method that includes <see cref="Settings"/>.</param>
    /// <param name="moments">Finds the moments of the criteria.</param>
    public WeightedObjective(Problem problem, MethodSettings settings, Func<Criterion[], Moments[]> moments)
    {
        _problem = problem;
        _putsMoneyFirst = PutsMoneyFirst(problem, settings);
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
    public IEnumerable<PairWeight> Legs => Criteria[0].Times(FlowWeight).Concat(Wishes);

    /// <summary>The same for each period, over which the ratings are spread evenly.</summary>
    public Prices Prices => Prices.Of(_problem, period => PairWeight.Legs(period).Select(leg => leg.Times(FlowWeight))
        .Concat(Wishes.Select(wish => wish.Times(1.0 / Math.Max(1, _problem.Periods.Count)))));

    /// <summary>One, or zero where only the ratings count.</summary>
    public double FlowWeight => Criteria.Length == 1 || _putsMoneyFirst ? 1 : Factor(0) / ScorePerCost;

    /// <summary>The <see cref="Legs"/> for distances that are the same in both directions.</summary>
    public PairWeight[] Pairs => field ??= PairWeight.Merge(Legs);

    private IEnumerable<PairWeight> Wishes => _putsMoneyFirst
        ? TieBreakers()
        : Criteria.Index().Skip(1).SelectMany(chart => chart.Item.Times(Factor(chart.Index) / ScorePerCost));

    private double ScorePerCost => Factor(0) > 0 ? Factor(0) : 1;

    /// <summary>The objective of a method for unequal areas.</summary>
    public static WeightedObjective For(SearchTask task) =>
        new(task.Problem, task.Settings, criteria => SampledMoments.Of(task.Problem, criteria));

    /// <summary>Whether a method with these <see cref="Settings"/> minimises the score, and not the total cost.</summary>
    public static bool WeighsCloseness(Problem problem, MethodSettings settings) =>
        problem.Uses(Features.Closeness) && !PutsMoneyFirst(problem, settings)
        && settings.Get(WeightSetting, [1, 1]).Skip(1).Any(weight => weight > 0);

    /// <summary>Whether ratings could buy moves, so that giving the default weights differs from giving none.</summary>
    public static bool SetsRatingsAgainstMoves(Problem problem) =>
        problem.Uses(Features.Closeness) && Moves.Cheapest(problem) is not null;

    /// <summary>The revision in which the task's objective last changed; 0 if it never has.</summary>
    public static int RevisionOf(SearchTask task) =>
        PutsMoneyFirst(task.Problem, task.Settings) ? Revisions.RatingsAgainstMoves : 0;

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

    public double Score(Func<int, int, double> distance) => Sum(Criteria.Select(criterion => criterion.Value(distance)));

    /// <summary>What moves of this cost add to the <see cref="Score"/>. A weighted re-layout minimises the sum.</summary>
    public double ScoreOfMoves(double moveCost) => ScorePerCost * moveCost / LifeCycleCost.DistanceWeight(_problem);

    /// <summary>The score and each chart's total numerical rating (equation 13); nothing without closeness.</summary>
    /// <remarks>The flows of a plan add up, and its rating is the mean of its periods'.</remarks>
    public IReadOnlyList<Response> Responses(Layout layout)
    {
        if (Criteria.Length == 1)
        {
            return [];
        }

        Func<int, int, double>[] periods = Measures.Of(_problem, layout).Distances;
        double cost = _problem.EachPeriod().Zip(periods)
            .Sum(period => PairWeight.Legs(period.First).Sum(leg => leg.Weight * period.Second(leg.A, leg.B)));
        Response[] charts = [.. Criteria.Skip(1).Select(chart => new Response(chart.Name, periods.Average(chart.Value)))];
        return [new(Fls, Sum(charts.Select(chart => chart.Value).Prepend(cost))), .. charts];
    }

    private static bool PutsMoneyFirst(Problem problem, MethodSettings settings) =>
        !settings.IsGiven(WeightSetting.Name) && SetsRatingsAgainstMoves(problem);

    // No two layouts differ by more than every rated pair crossing the site.
    private IEnumerable<PairWeight> TieBreakers()
    {
        PairWeight[] wishes = [.. Criteria.Index().Skip(1).SelectMany(chart => chart.Item.Times(Factor(chart.Index)))];
        double swing = wishes.Sum(wish => Math.Abs(wish.Weight)) * (_problem.Site.Width + _problem.Site.Height);
        double worth = TieShare * Moves.Cheapest(_problem)!.Value / LifeCycleCost.DistanceWeight(_problem);

        // Where moves dwarf the handling, ratings still count for no more than under equal weights.
        double scale = Math.Min(worth / swing, 1 / ScorePerCost);
        return wishes.Select(wish => wish.Times(scale));
    }

    private double Sum(IEnumerable<double> values) => values.Select((value, m) => Factor(m) * (value - Moments[m].Mean)).Sum();

    private double Factor(int m) => Moments[m].Sd > 0 ? Weights[m] / Moments[m].Sd : 0;
}
