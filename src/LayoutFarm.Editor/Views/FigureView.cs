using System.Globalization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>A figure in words, with its change by the last step and since the variant began. Lower is better.</summary>
internal sealed record FigureView(string Label, string Value, ChangeView? Change, ChangeView? Overall)
{
    /// <summary>The cost that variants are ranked by, then its parts, and whatever else a search weighs.</summary>
    public static FigureView[] Of(Draft draft, Draft? previous, Draft? opening, WeightedObjective objective)
    {
        Problem problem = draft.Problem;
        List<FigureView> figures = [];
        double periods = LifeCycleCost.Periods(problem);
        if (LifeCycleCost.Applies(problem))
        {
            string span = periods == 1 ? "" : $" over {Figure.Of(periods)} periods";
            figures.Add(Measure($"Total cost{span}", one => one.Evaluation.TotalCost));
        }

        figures.Add(Measure(periods == 1 ? "Handling cost" : "Handling a period", one => one.Evaluation.Cost));
        if (problem.Uses(Features.Current | Features.Periods))
        {
            figures.Add(Measure("Moving", one => one.Evaluation.MoveCost));
        }

        if (problem.Uses(Features.Closeness) && draft.IsEditable)
        {
            figures.Add(Measure("Score with closeness", one =>
                objective.Score(one.Layout.Distances(problem)) + objective.ScoreOfMoves(one.Evaluation.MoveCost)));
        }

        return [.. figures];

        FigureView Measure(string label, Func<Draft, double> value) =>
            new(label, Figure.Of(value(draft)), Since(previous, value), Since(opening, value));

        ChangeView? Since(Draft? earlier, Func<Draft, double> value) =>
            earlier is not null && earlier != draft && earlier.IsEditable == draft.IsEditable
                ? ChangeView.Between(value(earlier), value(draft), earlier.Evaluation.Feasible && draft.Evaluation.Feasible)
                : null;
    }
}

/// <summary>For example "+120 (+0.4%)", and whether that is "better", "worse" or "neither".</summary>
internal sealed record ChangeView(string Text, string Trend)
{
    // A smaller share of a figure is the rounding of one layout worked out in two ways.
    private const double Noise = 1e-9;

    // A smaller one would read as 0.0%.
    private const double LeastShare = 1e-4;

    /// <param name="before">The figure as it was.</param>
    /// <param name="after">As it is.</param>
    /// <param name="comparable">False if either layout breaks a rule, and so may be cheap for no good reason.</param>
    public static ChangeView Between(double before, double after, bool comparable)
    {
        double rise = after - before;
        string sign = rise > 0 ? "+" : "−";
        string share = before > 0 && Math.Abs(rise / before) is var part and >= LeastShare
            ? $" ({sign}{part.ToString("0.0#%", CultureInfo.InvariantCulture)})"
            : "";
        return Math.Abs(rise) <= Noise * Math.Abs(before)
            ? new("no change", "neither")
            : new($"{sign}{Figure.Of(Math.Abs(rise))}{share}", !comparable ? "neither" : rise > 0 ? "worse" : "better");
    }
}
