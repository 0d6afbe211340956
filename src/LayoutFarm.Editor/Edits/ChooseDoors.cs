using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Leaves a department's doors to the evaluator, which gives it the best.</summary>
internal sealed record ChooseDoors : DepartmentEdit
{
    protected override string Verb => "choose the doors of";

    protected override Spot[] Change(Subject subject) => [subject.Spot with { Doors = null, DoorsByHand = false }];
}
