using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Tuning;

/// <summary>How the candidates of a tuning stand after their runs so far.</summary>
internal sealed class Leaderboard
{
    // Candidates and problems are each fitted to what the other leaves, so many times over.
    private const int Passes = 8;

    // Keeps the model sound where runs do not vary at all.
    private const double LeastVariance = 1e-8;

    private readonly Dictionary<int, double> _estimates;

    /// <param name="space">What they were drawn from.</param>
    /// <param name="candidates">In the order of their numbers. Each has a run.</param>
    public Leaderboard(SearchSpace space, IReadOnlyList<Candidate> candidates)
    {
        double[][] scores = Scores(candidates);
        Summary[] summaries = [.. scores.Select(own => new Summary(own))];
        double freedom = summaries.Sum(own => own.Count - 1);
        double noise = summaries.Sum(own => own.Count > 1 ? (own.Count - 1) * own.Variance : 0) / Math.Max(1, freedom);
        Model = Surrogate.Fit([.. candidates.Zip(summaries, (candidate, own) =>
            new Measurement(space.Place(candidate.Values), own.Mean, Math.Max(LeastVariance, noise / own.Count)))]);
        _estimates = candidates.Index().ToDictionary(one => one.Item.Number, one => Model.Estimate(one.Index));
        Ranked = [.. candidates.OrderBy(candidate => _estimates[candidate.Number])];
    }

    public Surrogate Model { get; }

    /// <summary>From the best down. Among equals the earlier goes first, and so the defaults before any other.</summary>
    public IReadOnlyList<Candidate> Ranked { get; }

    /// <summary>How far a candidate's estimate lies above the best one's.</summary>
    public double LossOf(Candidate candidate) => _estimates[candidate.Number] - _estimates[Ranked[0].Number];

    /// <summary>Each run's loss, less the part that is its problem's. Not every candidate has run on every problem.</summary>
    private static double[][] Scores(IReadOnlyList<Candidate> candidates)
    {
        var losses = candidates.SelectMany(candidate => candidate.Runs).GroupBy(run => run.Problem, run => run.Value)
            .ToDictionary(problem => problem.Key, Loss);
        (int Problem, double Loss)[][] runs =
            [.. candidates.Select(one => one.Runs.Select(run => (run.Problem, losses[run.Problem](run.Value))).ToArray())];
        var hardness = losses.ToDictionary(problem => problem.Key, _ => 0.0);
        for (int pass = 0; pass < Passes; pass++)
        {
            double[] means = [.. runs.Select(own => own.Average(run => run.Loss - hardness[run.Problem]))];
            hardness = runs.SelectMany((own, i) => own.Select(run => (run.Problem, Excess: run.Loss - means[i])))
                .GroupBy(run => run.Problem).ToDictionary(problem => problem.Key, problem => problem.Average(run => run.Excess));
        }

        return [.. runs.Select(own => own.Select(run => run.Loss - hardness[run.Problem]).ToArray())];
    }

    /// <summary>
    /// Puts one problem's values on a scale that all problems share. It grows as the gap does among good runs, and slowly among
    /// bad ones, so that a hopeless candidate does not bend the model. A run without a value counts as worse than any with one.
    /// </summary>
    private static Func<double?, double> Loss(IEnumerable<double?> values)
    {
        var solved = new Summary(values.OfType<double>().DefaultIfEmpty());
        double usual = new[] { solved.Median, solved.Mean }.Select(value => value - solved.Min).FirstOrDefault(gap => gap > 0, 1);
        return value => PortableMath.Log(1 + (value - solved.Min ?? 2 * (solved.Max - solved.Min) + usual) / usual);
    }
}
