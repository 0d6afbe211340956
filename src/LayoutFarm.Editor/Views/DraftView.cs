using LayoutFarm.Editor.Drafts;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>All that the page draws and says of one draft.</summary>
internal sealed record DraftView(FigureView[] Figures, bool Feasible, string Verdict, FaultView[] Faults)
{
    /// <summary>Why the layout can only be shown, as a sentence; null if it can be edited.</summary>
    public string? ReadOnly { get; init; }

    public DepartmentView[] Departments { get; init; } = [];

    public RouteView[] Routes { get; init; } = [];

    /// <summary>The floor that vehicles need.</summary>
    public IReadOnlyList<Rectangle> Lanes { get; init; } = [];

    /// <summary>Each move with its price; null if there are none.</summary>
    public TableView? Moves { get; init; }

    public static DraftView Of(Draft draft, Draft? previous, Draft? opening, WeightedObjective objective)
    {
        Evaluation evaluation = draft.Evaluation;
        var view = new DraftView(
            FigureView.Of(draft, previous, opening, objective), evaluation.Feasible, VerdictOf(evaluation), FaultView.Of(draft));
        if (Draft.Objection(draft.Problem, draft.Layout) is { } objection)
        {
            return view with { ReadOnly = $"Read-only: {objection}. You can compare and save it." };
        }

        Panel panel = Panel.OfLayout(draft.Problem, draft.Layout, evaluation).Single();
        Dictionary<string, double> traffic = panel.Traffic();
        return view with
        {
            Departments = [.. panel.Departments.Select((drawn, i) =>
                DepartmentView.Of(draft, i, drawn, Palette.Fill(drawn.Highlight, traffic[drawn.Id])))],
            Moves = MovesOf(draft),
            Routes = RouteView.Of(draft, panel),
            Lanes = panel.Aisles?.Lanes ?? [],
        };
    }

    public static string VerdictOf(Evaluation evaluation) =>
        evaluation.Feasible ? "Keeps every rule" : $"Breaks {Figure.Count(evaluation.Violations.Count, "rule")}";

    private static TableView? MovesOf(Draft draft)
    {
        Problem problem = draft.Problem;
        string[] titles = problem.Titles();
        string[][] rows = [.. draft.Evaluation.LifeCycle.Moves
            .Select(move => (Title: titles[move.Department], Price: problem.Departments[move.Department].MoveCost.Mean))
            .OrderByDescending(move => move.Price)
            .Select(move => new[] { move.Title, Figure.Brief(move.Price) })];
        return rows is [] ? null : new("", ["Moves", problem.Currency ?? "Price"], rows);
    }
}
