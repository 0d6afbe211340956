using LayoutFarm.Editor.Drafts;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Edits;

/// <summary>An edit of the selected department.</summary>
internal abstract record DepartmentEdit : Edit
{
    // In long sides of the site: how far off a department may be parked.
    private const double Furthest = 10;

    /// <summary>Its position in the problem.</summary>
    public required int Department { get; init; }

    /// <summary>The words that go before the department's name, as in "Undo: move Saw".</summary>
    protected abstract string Verb { get; }

    /// <summary>Whether it comes from a key that is held down, so that a run of it is one step to undo.</summary>
    protected virtual bool Repeats => false;

    public sealed override Step Apply(Draft draft)
    {
        var subject = Subject.Of(draft, Department);
        Spot[] changed = Change(subject);
        double most = Furthest * draft.Problem.Site.LongSide;
        if (!Array.TrueForAll(changed, spot => Math.Abs(spot.Box.X) <= most && Math.Abs(spot.Box.Y) <= most))
        {
            throw subject.Refusal($"cannot be further than {Figure.Of(most)} from the site's corner");
        }

        string[] named = [.. Named(subject).Select(one => one.Spot.Id)];
        string[] shifted = [.. changed.Select(spot => spot.Id).Except(named)];
        string label =
            $"{VerbFor(subject)} {draft.Titles(named)}" + (shifted is [] ? "" : $", which shifts {draft.Titles(shifted)}");
        return new(label, changed) { Repeats = Repeats };
    }

    protected virtual string VerbFor(Subject subject) => Verb;

    /// <summary>The departments that it is meant for. It may shift others.</summary>
    protected virtual Subject[] Named(Subject subject) => [subject];

    protected abstract Spot[] Change(Subject subject);
}
