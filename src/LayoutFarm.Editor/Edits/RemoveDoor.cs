namespace LayoutFarm.Editor.Edits;

/// <summary>Walls up a door, given by its position among the department's doors.</summary>
internal sealed record RemoveDoor(int Door) : DoorEdit
{
    protected override string Verb => "remove a door of";

    protected override IEnumerable<Door> Change(Subject subject, Door[] doors)
    {
        RequireFreeDoors(subject);
        Find(subject, doors, Door);
        return doors.Length > 1 ? doors.Where((_, k) => k != Door) : throw subject.Refusal("needs at least one door");
    }
}
