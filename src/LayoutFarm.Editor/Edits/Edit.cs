using System.Text.Json.Serialization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Edits;

/// <summary>Something that the planner does to one department. The page says what, and this works out the rest.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Move), "move")]
[JsonDerivedType(typeof(Nudge), "nudge")]
[JsonDerivedType(typeof(Resize), "resize")]
[JsonDerivedType(typeof(Reshape), "reshape")]
[JsonDerivedType(typeof(Turn), "turn")]
[JsonDerivedType(typeof(Swap), "swap")]
[JsonDerivedType(typeof(TogglePin), "pin")]
[JsonDerivedType(typeof(MoveDoor), "moveDoor")]
[JsonDerivedType(typeof(NudgeDoor), "nudgeDoor")]
[JsonDerivedType(typeof(AddDoor), "addDoor")]
[JsonDerivedType(typeof(RemoveDoor), "removeDoor")]
[JsonDerivedType(typeof(ChooseDoors), "chooseDoors")]
internal abstract record Edit
{
    // In long sides of the site: how far off a department may be parked.
    private const double Furthest = 10;

    /// <summary>Its position in the problem.</summary>
    public required int Department { get; init; }

    /// <summary>The words that go before the department's name, as in "Undo: move Saw".</summary>
    protected abstract string Verb { get; }

    /// <exception cref="InputException">The department does not allow it.</exception>
    public Step Apply(Draft draft)
    {
        var subject = Subject.Of(draft, Department);
        Spot[] changed = Change(subject);
        double most = Furthest * draft.Problem.Site.LongSide;
        return Array.TrueForAll(changed, spot => Math.Abs(spot.Box.X) <= most && Math.Abs(spot.Box.Y) <= most)
            ? new(Label(subject), changed)
            : throw subject.Refusal($"cannot be further than {Figure.Of(most)} from the site's corner");
    }

    protected virtual string Label(Subject subject) => $"{Verb} {subject.Title}";

    protected abstract Spot[] Change(Subject subject);
}
