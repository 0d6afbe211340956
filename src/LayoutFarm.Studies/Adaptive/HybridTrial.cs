using LayoutFarm.Numerics;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Adaptive;

/// <summary>The best layout of each k, compared on draws that are the same in every round.</summary>
/// <param name="Ranked">Lowest simulated mean first, and among equals the k nearest to 0. Infeasible k are left out.</param>
/// <param name="Comparison">Null unless two or more values of k have a layout.</param>
internal sealed record HybridTrial(IReadOnlyList<HybridDesign> Ranked, LayoutComparison? Comparison)
{
    public static HybridTrial Of(Study study, IReadOnlyList<Cell> contenders, IStoredRuns stored)
    {
        HybridDesign[] designs = [.. contenders
            .SelectMany(cell => BestLayout(study, cell, stored).Select(layout => (cell, layout)))
            .Select((design, position) => new HybridDesign(design.cell, design.layout, position))];
        if (designs.Length < 2)
        {
            return new(designs, null);
        }

        var comparison = new LayoutComparison(contenders[0].Problem, [.. designs.Select(design => design.Layout)],
            contenders[0].Recipe.Samples, (long)Rng.For(study.Seed, "hybrid draws").Next(), study.Analysis.Alpha);

        // Searches that end at one layout size it a hair apart, which must not decide the ranking.
        double[] means = [.. comparison.Samples.Select(sample => comparison.Samples
            .Where(other => sample.Mean - other.Mean <= LayoutComparison.Negligible * sample.Mean)
            .Min(other => other.Mean))];
        HybridDesign[] ranked = [.. designs
            .OrderBy(design => means[design.Position])
            .ThenBy(design => Math.Abs(HybridSchedule.K(design.Cell)))];
        return new(ranked, comparison);
    }

    // The one that the study also writes out for the cell, or none.
    private static IEnumerable<Layout> BestLayout(Study study, Cell cell, IStoredRuns stored) => Enumerable
        .Range(1, study.Replicates)
        .Select(replicate => study.Run(cell, replicate).Key)
        .Where(run => stored.Result(run).Status == RunStatus.Feasible)
        .OrderBy(run => study.Analysis.Score(cell.Recipe, stored.Result(run)))
        .Take(1)
        .Select(run => stored.Layout(run)!);
}

/// <summary>A layout designed for one k, with its position in the trial's comparison.</summary>
internal sealed record HybridDesign(Cell Cell, Layout Layout, int Position);
