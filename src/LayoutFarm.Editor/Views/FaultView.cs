using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Views;

/// <summary>A broken rule, with the floor to mark for it.</summary>
/// <param name="Message">The evaluator's sentence, with departments under the names that the page shows.</param>
/// <param name="Department">The position of the one at fault; negative if the fault is the whole layout's.</param>
/// <param name="Places">None if the layout can only be shown.</param>
internal sealed record FaultView(string Message, int Department, IReadOnlyList<Rectangle> Places)
{
    // A heap of departments breaks a rule for every pair, and nobody reads so many.
    private const int MostListed = 200;

    public static FaultView[] Of(Draft draft)
    {
        Dictionary<string, int> index = draft.Problem.IndexById();
        Func<string, string> title = draft.Problem.TitleById();
        return [.. draft.Evaluation.Violations.Take(MostListed).Select(Fault)];

        FaultView Fault(Violation broken)
        {
            int department = index.GetValueOrDefault(broken.Department, -1);
            IReadOnlyList<Rectangle> places =
                !draft.IsEditable || department < 0 ? []
                : broken.Places.Count > 0 ? broken.Places
                : [draft.Spots[department].Box];
            return new(broken.Wording.ToString(title), department, places);
        }
    }
}
