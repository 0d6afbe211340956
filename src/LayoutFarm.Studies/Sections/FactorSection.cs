using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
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
    /// <param name="cutShort">Whether a race went on beyond them.</param>
    public static Section? Of(Experiment experiment, bool cutShort)
    {
        IReadOnlyList<Observation> runs = experiment.Scaled;
        int[] varied = [.. experiment.Varied()];
        if (varied.Length < 2)
        {
            return null;
        }

        int[] ranked = [.. varied.Intersect(experiment.Compared)];
        (string Name, int Index, Ranking Ranking)[] margins = ranked.Length < 2 ? [] : [.. ranked
            .Select(factor => (experiment.Factors[factor], factor, Ranking.Of(experiment, runs, [factor])))];
        string[] scope = cutShort ? ["The figures by factor cover only the replicates that every level ran."] : [];
        return new(Key, "Factors")
        {
            Paragraphs = [.. scope, .. margins.Select(margin =>
                $"By {margin.Name}, averaged over {Others(margin.Index)}: {Conclusion.Of(experiment, margin.Ranking)}")],
            Tables = [.. margins.Select(margin =>
                RankingSection.Table($"factor{margin.Index + 1}", experiment, margin.Ranking))],
            Charts = [.. varied
                .SelectMany(a => varied.Where(b => b > a).Select(b => Interaction(experiment, runs, a, b)))
                .OfType<Chart>()
                .Take(MostPlots)],
        };

        string Others(int factor) => Figure.List([.. varied.Except([factor]).Select(other => experiment.Factors[other])], "and");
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
