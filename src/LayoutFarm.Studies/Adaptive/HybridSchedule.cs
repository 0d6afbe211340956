using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Adaptive;

/// <summary>
/// The hybrid loop of OroojlooyJadid and Firouz (§3.3): design for μ + kσ at several k, simulate the layouts, and replace
/// the worst k by the mean of the best two for as long as Tukey's test tells any two layouts apart.
/// </summary>
internal sealed record HybridSchedule(int MostRounds) : ISchedule
{
    public const int DefaultRounds = 10;

    public static IReadOnlyList<double> DefaultKs { get; } = [-1, 0, 1, 1.5, 2];

    public static double K(Cell cell) => cell.Recipe.Settings.Get(DesignFlowsMethod.K);

    /// <summary>Six decimals, as in a cell's label, and no negative zero.</summary>
    public static double Tidy(double k) => Math.Round(k, 6) + 0.0;

    /// <summary>Turns a study of one cell, whose method has the setting k, into the loop that starts from these values.</summary>
    public Study Start(Study study, IEnumerable<double> ks)
    {
        Cell[] cells = [.. ks.Select((k, index) => CellFor(study, k, index))];
        Factor factor = new(DesignFlowsMethod.K.Name, [.. cells.Select(cell => cell.Label)]);

        // Every k is a means to one end, the lowest expected cost.
        AnalysisSpec spec = !study.Analysis.ByObjective ? study.Analysis : study.Analysis with
        {
            Response = Objective.NameOfAll([cells[0].Recipe], costOnly: true),
            ByObjective = false,
        };
        return study with { Factors = [factor], Cells = cells, Analysis = spec, Schedule = this };
    }

    public long MostRuns(Study study) => (study.Cells.Count + MostRounds - 1L) * study.Replicates;

    public Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored)
    {
        if (earlier.Count == 0)
        {
            string reason = $"Designs for k = {string.Join(", ", study.Cells.Select(cell => cell.Label))}.";
            return new HybridRound(
                [.. study.Cells.Select(cell => new ReplicateRange(cell, 1, study.Replicates))], reason, study.Cells);
        }

        if (earlier[^1] is not HybridRound { Ranges.Count: > 0 } last)
        {
            return null;
        }

        var trial = HybridTrial.Of(study, last.Contenders, stored);
        double[] tried = [.. earlier.SelectMany(round => round.Ranges).Select(range => K(range.Cell))];

        // The paper does not say what to do when the mean of the best two has been tried: the next best stands in.
        double[] untried = [.. trial.Ranked.Skip(1)
            .Select(other => Tidy((K(trial.Ranked[0].Cell) + K(other.Cell)) / 2))
            .Except(tried)];
        string? stop = trial.Comparison is null ? "fewer than two values of k gave a feasible layout"
            : trial.Comparison.Pairs.All(pair => pair.TukeyP >= study.Analysis.Alpha) ? "no difference is significant"
            : earlier.Count >= MostRounds ? $"it reached its limit of {Figure.Count(MostRounds, "round")}"
            : untried.Length == 0 ? "every mean of the best k and another has been tried"
            : null;
        if (stop is not null)
        {
            string verdict = $"The loop stops because {stop}.";
            return new HybridRound([], verdict, []) { Before = trial, Fresh = FreshScore(study, trial) };
        }

        Cell worst = last.Contenders.Except(trial.Ranked.Select(design => design.Cell)).FirstOrDefault(trial.Ranked[^1].Cell);
        Cell next = CellFor(study, untried[0], tried.Length);
        Cell[] contenders = [.. last.Contenders.Where(cell => cell != worst), next];
        return new HybridRound([new(next, 1, study.Replicates)], $"k = {next.Label} replaces k = {worst.Label}.", contenders)
        {
            Before = trial,
        };
    }

    // The draws that chose the winner flatter it.
    private static CostSample? FreshScore(Study study, HybridTrial trial) => trial.Ranked is [var winner, ..]
        ? FlowSimulation.Run(
            winner.Cell.Problem, winner.Layout, winner.Cell.Recipe.Samples, (long)Rng.For(study.Seed, "fresh draws").Next())
        : null;

    private static Cell CellFor(Study study, double k, int index)
    {
        Cell model = study.Cells[0];
        string level = k.ToString("0.######", CultureInfo.InvariantCulture);
        Recipe recipe = model.Recipe;
        var settings = recipe.Settings.With(recipe.Method, DesignFlowsMethod.K.Name, level, "hybrid.k");
        return new(index, [level], model.Problem, recipe.With(settings));
    }
}

/// <summary>A round of the loop. The last has no runs, and records the verdict.</summary>
/// <param name="Ranges">The runs for the values of k that are new.</param>
/// <param name="Reason">What changed, or why the loop stops.</param>
/// <param name="Contenders">The cells to compare once those runs are done.</param>
internal sealed record HybridRound(IReadOnlyList<ReplicateRange> Ranges, string Reason, IReadOnlyList<Cell> Contenders)
    : Round(Ranges, Reason)
{
    /// <summary>The comparison that ended the round before this one.</summary>
    public HybridTrial? Before { get; init; }

    /// <summary>In the last round, the winner on draws that played no part in choosing it.</summary>
    public CostSample? Fresh { get; init; }
}
