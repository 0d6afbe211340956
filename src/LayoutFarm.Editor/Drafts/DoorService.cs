using LayoutFarm.Routing;

namespace LayoutFarm.Editor.Drafts;

/// <summary>Tells whose doors an edit has shut off from the aisles, so that only those are chosen anew.</summary>
internal static class DoorService
{
    /// <summary>For each department, whether it has doors that open on the floor which joins the most departments.</summary>
    public static bool[] Served(Problem problem, Travel travel, IReadOnlyList<Spot> spots)
    {
        Rectangle[] boxes = [.. spots.Select(spot => spot.Box)];
        var floor = new DrivableFloor(problem.Site, boxes, travel.AisleWidth);
        Gate[][] gates = Gate.Of(floor, boxes, [.. spots.Select(spot => spot.Doors ?? [])]).Gates;
        int main = Gate.MainPiece(gates);
        return [.. spots.Select((spot, i) =>
        {
            Door[] open = [.. gates[i].Where(gate => gate.Piece == main).Select(gate => gate.Door).Distinct()];

            // A machine has all its doors wherever it stands, and needs only a way in and a way out.
            bool isMachine = problem.Departments[i].Doors.Count > 0;
            return DoorPlaces.ArePassable(open) && (isMachine || open.Length == spot.Doors!.Count);
        })];
    }
}
