using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Turns a department by a right angle, anticlockwise.</summary>
internal sealed record Turn : Edit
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
        return [subject.KeptInside(spot.Turned())];
    }
}
