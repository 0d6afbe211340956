using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The best layouts of the leading cells.</summary>
internal static class LayoutSection
{
    private const int MostForOneProblem = 4;
    private const int Most = 12;

    /// <param name="results">The runs, with each cell's best layout.</param>
    /// <param name="ranked">For each problem, its cells from the best down.</param>
    public static Section? Of(StudyResults results, Cell[][] ranked)
    {
        var best = results.Best.ToDictionary(found => found.Run.Cell.Index);
        int each = Math.Clamp(Most / ranked.Length, 1, MostForOneProblem);
        Chart[] drawings = [.. ranked
            .SelectMany(cells => cells.Select(cell => best.GetValueOrDefault(cell.Index)).OfType<BestRun>().Take(each))
            .Take(Most)
            .Select(found => new LayoutChart($"layout-{found.Run.Cell.Index + 1}", Caption(results.Study, found.Run), found))];
        const string Note =
            "The best run of each leading cell, with its heaviest flows. The layouts folder holds the best of every cell.";
        return drawings is [] ? null : new("layouts", "Best layouts") { Paragraphs = [Note], Charts = drawings };
    }

    private static string Caption(Study study, RunRow run)
    {
        IEnumerable<string> figures = new[] { study.Analysis.Response, Response.Cost }.Distinct()
            .Where(name => run.Result[name] is not null)
            .Select(name => $"{name} {Figure.Of(run.Result[name]!.Value)}");
        return $"{Phrases.Name(study, run.Cell)}, replicate {Figure.Whole(run.Replicate)}: {string.Join(", ", figures)}.";
    }
}
