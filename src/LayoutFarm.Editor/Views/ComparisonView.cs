using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>The variants side by side, ranked and tested as <c>evaluate</c> does.</summary>
internal sealed record ComparisonView(CardView[] Variants, string Conclusion, TableView[] Tables)
{
    public static ComparisonView Of(Problem problem, Workspace workspace, int samples, long seed)
    {
        Variant[] variants = [.. workspace.Variants.Where(variant => variant.Draft is not null)
            .OrderBy(variant => (!variant.Draft!.Evaluation.Feasible, variant.Draft.TotalCost))];
        var ranking = new LayoutRanking(
            problem,
            [.. variants.OrderBy(one => one.Letter).Select(one => (one.Title, one.Draft!.Appraised(samples: 0, seed)))],
            samples,
            seed);
        string conclusion = variants.Length < 2 ? "Make a new variant to have something to compare."
            : variants.DistinctBy(variant => variant.Draft!.Digest).Count() == 1 ? "The variants are still the same layout."
            : ranking.Conclusion;
        return new(
            [.. variants.Select(
                variant => CardView.Of(variant, variants, variants.Length > 1 && variant.Title == ranking.Winner))],
            conclusion,
            ranking.Comparison is { } tests ? [Simulated(ranking, tests), Differences(ranking, tests)] : []);
    }

    private static TableView Simulated(LayoutRanking ranking, LayoutComparison tests) => new(
        $"Cost over {Figure.Whole(tests.Samples[0].Samples)} draws of the uncertain figures. CVaR95 is the mean of the worst 5%.",
        ["Variant", "Mean", "Standard deviation", "CVaR95"],
        [.. ranking.Ranked.Zip(tests.Samples, (entry, sample) =>
            (string[])[entry.File, Figure.Brief(sample.Mean), Figure.Brief(sample.Sd), Figure.Brief(sample.Cvar95)])]);

    private static TableView Differences(LayoutRanking ranking, LayoutComparison tests) => new(
        "Differences on the same draws, with 95% intervals and Holm's p.",
        ["Variants", "Mean", "p", "CVaR95", "p"],
        [.. tests.Pairs.Select(pair => (string[])
            [$"{ranking.Ranked[pair.First].File} − {ranking.Ranked[pair.Second].File}",
                .. Cells(pair.Mean), .. Cells(pair.Cvar95)])]);

    private static string[] Cells(Difference difference) =>
        [$"{Figure.Brief(difference.Value)} ± {Figure.Brief(difference.Interval.High - difference.Value)}",
            Phrases.P(difference.P)];
}

/// <summary>One variant of a comparison.</summary>
/// <param name="Tab">Its name and its cost.</param>
/// <param name="Rank">Its place by that cost, which equal ones share; null if it breaks a rule.</param>
/// <param name="Wins">Whether the conclusion names it the best.</param>
/// <param name="Facts">Its moves, its saving and its vehicles.</param>
internal sealed record CardView(TabView Tab, int? Rank, bool Wins, string[] Facts)
{
    public static CardView Of(Variant variant, Variant[] all, bool wins)
    {
        Draft draft = variant.Draft!;
        int better = all.Count(other =>
            other.Draft!.Evaluation.Feasible
                && draft.TotalCost - other.Draft.TotalCost > LayoutComparison.Negligible * draft.TotalCost);
        string price = Figure.Brief(draft.Evaluation.MoveCost, draft.Problem.Currency);
        string[] moves = draft.Evaluation.LifeCycle.Moves.Count is > 0 and var made
            ? [$"{Figure.Count(made, "move")} for {price}"]
            : [];
        return new(
            TabView.Of(variant), draft.Evaluation.Feasible ? 1 + better : null, wins,
            [.. moves, .. FigureView.Gains(draft).Select(figure => $"{figure.Label}: {figure.Value}")]);
    }
}

internal sealed record TableView(string Caption, string[] Headings, string[][] Rows);
