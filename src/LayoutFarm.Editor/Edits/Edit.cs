using System.Text.Json.Serialization;
using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Something that the planner does to a layout. The page says what, and this works out the rest.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Move), "move")]
[JsonDerivedType(typeof(Nudge), "nudge")]
[JsonDerivedType(typeof(Resize), "resize")]
[JsonDerivedType(typeof(Reshape), "reshape")]
[JsonDerivedType(typeof(Turn), "turn")]
[JsonDerivedType(typeof(Swap), "swap")]
[JsonDerivedType(typeof(TogglePin), "pin")]
[JsonDerivedType(typeof(Align), "align")]
[JsonDerivedType(typeof(Tidy), "tidy")]
[JsonDerivedType(typeof(MoveDoor), "moveDoor")]
[JsonDerivedType(typeof(NudgeDoor), "nudgeDoor")]
[JsonDerivedType(typeof(AddDoor), "addDoor")]
[JsonDerivedType(typeof(RemoveDoor), "removeDoor")]
[JsonDerivedType(typeof(ChooseDoors), "chooseDoors")]
internal abstract record Edit
{
    /// <summary>Its label names every department that it changes.</summary>
    /// <exception cref="InputException">The layout does not allow it.</exception>
    public abstract Step Apply(Draft draft);
}
