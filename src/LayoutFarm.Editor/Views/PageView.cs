using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Working;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>The answer to every command: all that can change on the page.</summary>
internal sealed record PageView(
    long Revision,
    bool Searching,
    string? Notice,
    string? Warning,
    TabView[] Variants,
    TabView Active,
    string? Undo,
    string? Redo,
    DraftView? Draft)
{
    public static PageView Of(Snapshot snapshot, string? warning, WeightedObjective objective)
    {
        Variant active = snapshot.Workspace.Active;
        return new(
            snapshot.Revision,
            snapshot.Searching,
            snapshot.Notice ?? (active.Shelved is null ? null : $"{active.Title} is kept, and opens again with the old problem."),
            warning,
            [.. snapshot.Workspace.Variants.Select(TabView.Of)],
            TabView.Of(active),
            active.Undo.LastOrDefault()?.Label,
            active.Redo.LastOrDefault()?.Label,
            active.Draft is { } draft ? DraftView.Of(draft, active.Previous, active.Opening, objective) : null);
    }
}

/// <summary>A variant in a few words. Its cost is the total one, by which variants are ranked.</summary>
internal sealed record TabView(char Letter, string Name, string Title, string Cost, bool Feasible, string Verdict)
{
    public static TabView Of(Variant variant) => variant.Draft?.Evaluation is { } evaluation
        ? new(variant.Letter, variant.Name, variant.Title,
            Figure.Brief(variant.Draft.TotalCost), evaluation.Feasible, DraftView.VerdictOf(evaluation))
        : new(variant.Letter, variant.Name, variant.Title, Cost: "", Feasible: true,
            Verdict: variant.Shelved is null ? "No layout yet" : "Kept for the problem as it was");
}
