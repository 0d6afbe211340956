using System.Globalization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Fleets;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>A figure in words, with its change by the last step and since the variant began.</summary>
internal sealed record FigureView(string Label, string Value, ChangeView? Change = null, ChangeView? Overall = null)
{
    /// <summary>What the move and what its new doors have each done to it, where both have.</summary>
    public string? Parts { get; init; }

    /// <summary>
    /// The cost that variants are ranked by, then its parts, whatever else a search weighs, and what it all buys.
    /// </summary>
    public static FigureView[] Of(Draft draft, Draft? previous, Draft? opening, WeightedObjective objective)
    {
        Problem problem = draft.Problem;
        var units = new UnitWords(problem);
        string money = problem.Currency is { } currency ? $", {currency}" : "";
        List<FigureView> figures = [];
        double periods = LifeCycleCost.Periods(problem);
        if (LifeCycleCost.Applies(problem))
        {
            figures.Add(
                Measure($"Total cost{(periods == 1 ? "" : $" over {units.Periods(periods)}")}{money}", one => one.TotalCost));
        }

        figures.Add(Measure(
            periods == 1 && problem.Period is null
                ? $"Handling cost{money}"
                : $"Handling {units.Span}{(figures is [] ? money : "")}",
            one => problem.Vehicles.Count > 0 ? one.Statement.Cost : one.Evaluation.Cost));
        if (problem.Uses(Features.Current | Features.Periods))
        {
            string budget = problem.MoveBudget is { } most ? $" (budget {Figure.Brief(most)})" : "";
            figures.Add(Measure($"Moving{budget}", one => one.Evaluation.MoveCost, withShare: false));
        }

        if (problem.Uses(Features.Closeness) && draft.IsEditable)
        {
            figures.Add(Measure("Score with closeness", Score, withShare: false));
        }

        figures[0] = figures[0] with { Parts = PartsOf(draft, previous) };
        return [.. figures, .. Gains(draft)];

        double Score(Draft one) =>
            objective.Score(one.Layout.Distances(problem)) + objective.ScoreOfMoves(one.Evaluation.MoveCost);

        // A share of the moves or of a score says nothing, since either may start near 0.
        FigureView Measure(string label, Func<Draft, double> value, bool withShare = true) =>
            new(label, Figure.Brief(value(draft)), Since(previous, value, withShare), Since(opening, value, withShare));

        ChangeView? Since(Draft? earlier, Func<Draft, double> value, bool withShare) =>
            earlier is null || earlier == draft || earlier.IsEditable != draft.IsEditable ? null
            : ChangeView.Between(
                value(earlier), value(draft), earlier.Evaluation.Feasible && draft.Evaluation.Feasible, withShare);
    }

    /// <summary>
    /// The saving against today with its payback, and the work of the vehicles, as far as the problem has them.
    /// </summary>
    public static IEnumerable<FigureView> Gains(Draft draft)
    {
        Problem problem = draft.Problem;
        var units = new UnitWords(problem);
        if (problem.Uses(Features.Current))
        {
            Statement statement = draft.Statement;
            string payback = statement.Moves.Count == 0 || problem.Periods.Count > 0 ? ""
                : statement.Payback is { } time ? $", pays back in {units.Periods(time)}"
                : ", never pays back";
            yield return new(
                $"Saving {units.Span}",
                statement.Saving is { } saving ? Figure.Brief(saving).Replace('-', '−') + payback
                    : !draft.Evaluation.Feasible ? "none while a rule is broken"
                    : statement.Moves.Count == 0 ? "none, as nothing moves"
                    : "unknown");
        }

        if (problem.Vehicles.Count > 0)
        {
            Statement statement = draft.Statement;
            string hours = $"{Figure.Brief(Statement.Total(statement.Proposal, line => line.Hours))} h {units.Span}";
            string today = Statement.Needed(statement.Staying) is { } before ? $" (today {Figure.Of(before)})" : "";
            yield return new(
                "Vehicles", Statement.Needed(statement.Proposal) is { } needed ? $"{Figure.Of(needed)}{today}, {hours}" : hours);
        }
    }

    // A department that moves gets its best doors. If it lacked them before, the move alone may be a loss.
    private static string? PartsOf(Draft draft, Draft? previous)
    {
        if (previous is not { IsEditable: true, Problem.Travel: not null }
            || draft is not { IsEditable: true, Evaluation.Feasible: true })
        {
            return null;
        }

        string[] rechosen = [.. draft.Spots.Zip(previous.Spots)
            .Where(pair => pair is { First.Doors: null, Second: { Doors: not null, DoorsByHand: false } }
                && pair.First.Box != pair.Second.Box)
            .Select(pair => pair.First.Id)];
        double gain = rechosen is [] ? 0 : previous.DoorGain(rechosen);
        return gain > ChangeView.LeastShare * previous.TotalCost
            ? $"the move {ChangeView.Signed(draft.TotalCost - previous.TotalCost + gain)}, "
                + $"better doors {ChangeView.Signed(-gain)}"
            : null;
    }
}

/// <summary>For example "+120 (+0.4%)", and whether that is "better", "worse" or "neither".</summary>
internal sealed record ChangeView(string Text, string Trend)
{
    /// <summary>A smaller share of a figure would read as 0.0%.</summary>
    public const double LeastShare = 5e-4;

    // A smaller one is the rounding of one layout worked out in two ways.
    private const double Noise = 1e-9;

    public static string Signed(double rise) => (rise < 0 ? "−" : "+") + Figure.Brief(Math.Abs(rise));

    /// <param name="before">The figure as it was.</param>
    /// <param name="after">As it is.</param>
    /// <param name="comparable">False if either layout breaks a rule, and so may be cheap for no good reason.</param>
    /// <param name="withShare">Whether to give it in per cent as well.</param>
    public static ChangeView Between(double before, double after, bool comparable, bool withShare = true)
    {
        double rise = after - before;
        string sign = rise > 0 ? "+" : "−";
        string share = withShare && before > 0 && Math.Abs(rise / before) is var part and >= LeastShare
            ? $" ({sign}{part.ToString("0.0%", CultureInfo.InvariantCulture)})"
            : "";
        return Math.Abs(rise) <= Noise * Math.Abs(before)
            ? new("no change", "neither")
            : new(Signed(rise) + share, !comparable ? "neither" : rise > 0 ? "worse" : "better");
    }
}
