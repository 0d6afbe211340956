using LayoutFarm.Editor.Drafts;
using LayoutFarm.Routing;

namespace LayoutFarm.Editor.Edits;

/// <summary>Turns a department by a right angle, anticlockwise.</summary>
internal sealed record Turn : DepartmentEdit
{
    protected override string Verb => "turn";

    protected override Spot[] Change(Subject subject)
    {
        if (!subject.Movable().Department.Turn)
        {
            throw subject.Refusal("may not turn");
        }

        // Whoever turns a machine means its doors to turn too, or a square one would not change at all.
        bool withDoors = subject.Department.Doors.Count > 0 && subject.Problem.Travel is not null;
        Spot spot = withDoors ? subject.Spot.WithDoorsByHand(subject.Draft.DoorsOf(Department)) : subject.Spot;
        Spot turned = subject.Seated(spot.Turned(), subject);
        double slack = subject.Problem.Site.Slack;
        bool isSame = Math.Abs(subject.Box.Width - subject.Box.Height) <= slack && (!spot.DoorsByHand
            || turned.Doors!.All(door => spot.Doors!.Any(before => DoorPlaces.StandsFor(door, before, slack))));
        return isSame ? throw subject.Refusal("is square, so a turn would change nothing") : [turned];
    }
}
