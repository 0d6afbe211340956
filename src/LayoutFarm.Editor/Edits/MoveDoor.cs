namespace LayoutFarm.Editor.Edits;

/// <summary>Drags a door to the nearest place on its department's walls.</summary>
/// <param name="Door">Its position among the department's doors.</param>
/// <param name="X">Where it was dropped.</param>
/// <param name="Y">Likewise.</param>
/// <param name="Reach">How far it may jump to snap; zero for not at all.</param>
internal sealed record MoveDoor(int Door, double X, double Y, double Reach = 0) : DoorEdit
{
    protected override string Verb => "move a door of";

    protected override IEnumerable<Door> Change(Subject subject, Door[] doors) => Moved(subject, doors, Door, new(X, Y), Reach);
}
