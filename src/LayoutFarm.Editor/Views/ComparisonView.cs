using LayoutFarm.Editor.Variants;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>The variants side by side, ranked and tested as <c>evaluate</c> does.</summary>
internal sealed record ComparisonView(TabView[] Variants, string Conclusion, TableView[] Tables)
{
    public static ComparisonView Of(Problem problem, Workspace workspace, int samples, long seed)
    {
        Variant[] variants = [.. workspace.Variants.Where(variant => variant.Draft is not null)];
        var ranking = new LayoutRanking(problem, [.. variants.Select(one => (one.Title, one.Draft!.Record))], samples, seed);
        string conclusion = variants.Length < 2 ? "Make a new variant to have something to compare."
            : variants.DistinctBy(variant => variant.Draft!.Digest).Count() == 1 ? "The variants are still the same layout."
            : ranking.Conclusion;
        return new(
            [.. variants.Select(TabView.Of)],
            conclusion,
            ranking.Comparison is { } tests ? [Simulated(ranking, tests), Differences(ranking, tests)] : []);
    }

    private static TableView Simulated(LayoutRanking ranking, LayoutComparison tests) => new(
        $"Cost over {Figure.Whole(tests.Samples[0].Samples)} draws of the uncertain figures. CVaR95 is the mean of the worst 5%.",
        ["Variant", "Mean", "Standard deviation", "CVaR95"],
        [.. ranking.Ranked.Zip(tests.Samples, (entry, sample) =>
            (string[])[entry.File, Figure.Of(sample.Mean), Figure.Of(sample.Sd), Figure.Of(sample.Cvar95)])]);

    private static TableView Differences(LayoutRanking ranking, LayoutComparison tests) => new(
        "Differences on the same draws, with 95% intervals and Holm's p.",
        ["Variants", "Mean", "p", "CVaR95", "p"],
        [.. tests.Pairs.Select(pair => (string[])
            [$"{ranking.Ranked[pair.First].File} − {ranking.Ranked[pair.Second].File}",
                .. Cells(pair.Mean), .. Cells(pair.Cvar95)])]);

    private static string[] Cells(Difference difference) =>
        [$"{Figure.Of(difference.Value)} ± {Figure.Of(difference.Interval.High - difference.Value)}", Phrases.P(difference.P)];
}

internal sealed record TableView(string Caption, string[] Headings, string[][] Rows);
