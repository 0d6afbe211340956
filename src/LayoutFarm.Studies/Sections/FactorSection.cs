using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>In a factorial, each factor on its own and each pair together.</summary>
internal static class FactorSection
{
    public const string Key = "factors";

    private const int MostPlots = 6;
    private const int MostLines = 8;
    private const int MostSteps = 20;

    /// <param name="experiment">Runs in which every level has the same replicates.</param>
    /// <param name="factorial">Their model.</param>
    /// <param name="cutShort">Whether a race went on beyond them.</param>
    public static Section? Of(Experiment experiment, Factorial factorial, bool cutShort)
    {
        int[] varied = [.. experiment.Varied()];
        if (varied.Length < 2)
        {
            return null;
        }

        string[] scope = cutShort ? ["The figures by factor cover only the replicates that every level ran."] : [];
        bool interacts = factorial.Margins.Any(margin => margin.Conditions is not []);
        FindingsTable[] within = interacts ? [Within(experiment, factorial)] : [];
        return new(Key, "Factors")
        {
            Paragraphs =
            [
                .. scope,
                .. factorial.Interactions.Select(effect => Interactions.Of(experiment, effect)),
                .. factorial.Margins.SelectMany(Paragraphs),
            ],
            Tables =
            [
                .. factorial.Margins.Select(margin => RankingSection.Table($"factor{margin.Factors[0] + 1}", experiment, margin)),
                .. within,
            ],
            Charts = [.. varied
                .SelectMany(a => varied.Where(b => b > a).Select(b => Interaction(experiment, experiment.Scaled, a, b)))
                .OfType<Chart>()
                .Take(MostPlots)],
        };

        IEnumerable<string> Paragraphs(Ranking margin)
        {
            string others = Figure.List([.. varied.Except(margin.Factors).Select(other => experiment.Factors[other])], "and");
            return margin.Conditions is []
                ? [$"By {experiment.Factors[margin.Factors[0]]}, averaged over {others}: {Conclusion.Of(experiment, margin)}"]
                : margin.Conditions.GroupBy(one => one.Factor).Select(same => Interactions.Within(experiment, margin, same));
        }
    }

    private static FindingsTable Within(Experiment experiment, Factorial factorial)
    {
        IEnumerable<(Condition Condition, RankedLevel Entry)> rows = factorial.Margins
            .SelectMany(margin => margin.Conditions)
            .SelectMany(condition => condition.Ranking.Levels.Select(entry => (condition, entry)));
        return new TableBuilder<(Condition Condition, RankedLevel Entry)>(rows)
        {
            { "factor", row => experiment.Factors[row.Condition.Ranking.Factors[0]] },
            { "within", row => experiment.Factors[row.Condition.Factor] },
            { "at", row => row.Condition.Name },
            { "level", row => row.Entry.Name },
            { new("mean", $"mean {experiment.Measure}"), row => row.Entry.Mean },
            { "test", row => row.Entry.Matchup?.Test is { } test ? Phrases.Name(test.Kind) : null },
            { Column.P(), row => row.Entry.Matchup?.Test?.P },
            {
                Column.P("alpha", "significant below"),
                row => row.Entry.Matchup is null ? null : row.Condition.Ranking.Evidence?.Alpha
            },
            { "verdict", row => Keyword.Of(row.Entry.Verdict) },
        }.Build("simpleEffects", "Each factor within the levels of those that it interacts with");
    }

    // The factor with fewer levels gives the lines. Null when there are too many of either to read.
    private static XyChart? Interaction(Experiment experiment, IReadOnlyList<Observation> runs, int a, int b)
    {
        (int Factor, List<string> Levels)[] both = [.. new[] { a, b }
            .Select(factor => (Factor: factor, Levels: runs.Select(run => run.Levels[factor]).Distinct().ToList()))
            .OrderBy(factor => (factor.Factor == experiment.ProblemFactor, factor.Levels.Count))];
        (int lines, List<string> names) = both[0];
        (int steps, List<string> levels) = both[1];
        if (names.Count > MostLines || levels.Count > MostSteps)
        {
            return null;
        }

        ChartSeries[] series = [.. runs.Where(run => run.Value is not null).GroupBy(run => run.Levels[lines]).Select(line =>
            new ChartSeries(experiment.Name(line.First().Levels, [lines]), [.. Means(line)]) { Line = true })];
        string across = experiment.Factors[steps];
        string title = $"{experiment.Factors[lines]} by {across}. Lines that are not parallel show an interaction.";
        return series is [] ? null
            : new($"interaction-{a + 1}-{b + 1}", title, across, $"mean {experiment.AxisLabel}", series) { Categories = levels };

        IEnumerable<ChartPoint> Means(IEnumerable<Observation> line) => line
            .GroupBy(run => levels.IndexOf(run.Levels[steps]))
            .OrderBy(step => step.Key)
            .Select(step => new ChartPoint(step.Key, step.Average(run => run.Value!.Value)));
    }
}
