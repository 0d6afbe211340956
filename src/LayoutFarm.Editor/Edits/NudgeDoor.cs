using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>Moves a door by so many steps along its wall, or across its department to the wall opposite.</summary>
internal sealed record NudgeDoor(int Door, short Right, short Up) : DoorEdit
{
    protected override string Verb => "move a door of";

    protected override bool Repeats => true;

    protected override IEnumerable<Door> Change(Subject subject, Door[] doors)
    {
        Door door = Find(subject, doors, Door);
        Rectangle box = subject.Box;
        double step = Guides.StepOf(subject.Problem);
        double slack = subject.Problem.Site.Slack;
        var stepped = new Point(door.X + Right * step, door.Y + Up * step);
        bool indoors = box.Grown(-slack).Gap(new Rectangle(stepped.X, stepped.Y, 0, 0)) <= 0;
        var across = new Point(
            Right == 0 ? door.X : Right > 0 ? box.Right : box.X,
            Up == 0 ? door.Y : Up > 0 ? box.Top : box.Y);
        return Moved(subject, doors, Door, indoors || subject.Department.Doors.Count > 0 ? across : stepped, reach: 0);
    }
}
