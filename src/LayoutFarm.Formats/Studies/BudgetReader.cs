using System.Globalization;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>budget</c>, and the levels of a factor of budgets.</summary>
internal static class BudgetReader
{
    private const string Example = "as in budget: {evaluations: 1000000, target: 1%}";

    /// <summary>The limit for every cell; null if the study leaves it to a factor or to the methods.</summary>
    public static Budget? Limit(DocumentNode root, bool isFactor) => root.Optional(Factor.Budget) is not { } budget ? null
        : (budget.Only("a budget", "evaluations", "time", "target").Optional("evaluations"), budget.Optional("time")) switch
        {
            ({ } evaluations, null) => Budget.Evaluations(evaluations.Whole(1, long.MaxValue)),
            (null, { } time) => Budget.ParseTime(time.Text(), time.Place),
            (null, null) when isFactor => null,
            (null, null) when Target(root) is not null =>
                throw budget.Error($"a run may never reach it. Give a limit too, {Example}."),
            _ => throw budget.Error("give either evaluations or time."),
        };

    /// <summary>A number counts evaluations, and one with a unit is a time.</summary>
    public static Budget OfLevel(FactorLevel level) => level.Text.ToLowerInvariant() is [.., 's' or 'm' or 'n' or 'h' or 'd']
        ? Budget.ParseTime(level.Text, level.Place)
        : char.IsLetter(level.Text.LastOrDefault()) ? throw level.Node.Expected("evaluations such as 2000, or a time such as 10s")
        : Budget.Evaluations(level.Node.Whole(1, long.MaxValue));

    public static DocumentNode? Target(DocumentNode root) =>
        root.Optional(Factor.Budget) is { IsMap: true } budget ? budget.Optional("target") : null;

    /// <summary>The cells with their targets: a value of the objective, or a gap to each problem's best-known value.</summary>
    public static Cell[] Aim(DocumentNode target, Cell[] cells, BestKnown? known)
    {
        if (cells.Select(cell => cell.Recipe.Objective).FirstOrDefault(one => one.Measure is null or Objective.Risk) is { } other)
        {
            throw target.Error($"a search minimises {other.Name}, of which no run can be shown to reach a target.");
        }

        double? gap = target.Text().EndsWith('%') ? Percent(target) / 100 : null;
        return [.. cells.Select(cell => cell with { Recipe = cell.Recipe.With(cell.Recipe.Budget with { Target = Of(cell) }) })];

        double Of(Cell cell) => gap is null ? target.Number()
            : known is null ? throw target.Error("a gap is from the best-known values. Give them as analysis.bestKnown.")
            : known.Of(known.ProblemOf(cell.Levels)) is { } best ? best + gap.Value * Math.Abs(best)
            : throw target.Error($"{known.ProblemOf(cell.Levels)} has no best-known value to take the gap from.");
    }

    private static double Percent(DocumentNode gap) =>
        double.TryParse(gap.Text()[..^1].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double percent)
        && Math.Abs(percent) < 1e9
            ? percent
            : throw gap.Expected("a value, or a gap such as 1%");
}
