using LayoutFarm.Numerics;

namespace LayoutFarm.Generation;

/// <summary>Flows that suit a given layout: they join neighbours, and grow with the length of wall that those share.</summary>
internal static class NeighbourFlows
{
    // Well below the decimetre that walls lie on, and well above rounding.
    private const double Touch = 0.01;

    // For each metre of wall. The spread keeps a flow from giving away the length of its wall.
    private const double LeastAmount = 1;
    private const double MostAmount = 5;

    public static List<Flow> Between(Placement[] placed, Rectangle[] aisles, Rng rng)
    {
        Rectangle[] rooms = [.. placed.Select(one => one.Box)];
        List<Flow> flows = [];
        bool[] joined = new bool[rooms.Length];
        for (int i = 0; i < rooms.Length; i++)
        {
            for (int j = i + 1; j < rooms.Length; j++)
            {
                if (AreNeighbours(rooms[i], rooms[j], aisles))
                {
                    Join(i, j, SharedWall(rooms[i], rooms[j]));
                }
            }

            // Obstacles can wall a room in, and a department without a flow could stand anywhere.
            if (!joined[i] && rooms.Length > 1)
            {
                Join(i, Nearest(i, rooms), wall: 1);
            }
        }

        return flows;

        void Join(int a, int b, double wall)
        {
            double amount = Math.Ceiling(wall * (LeastAmount + (MostAmount - LeastAmount) * rng.Unit()));
            flows.Add(rng.Coin() ? new(placed[a].Id, placed[b].Id, amount) : new(placed[b].Id, placed[a].Id, amount));
            joined[a] = joined[b] = true;
        }
    }

    // Rooms that face each other across an aisle are near for a vehicle, and rooms that stand back to back are not.
    private static bool AreNeighbours(in Rectangle a, in Rectangle b, Rectangle[] aisles) => aisles.Length == 0
        ? Face(a, b, 0)
        : Face(a, b, AisleTiling.AisleWidth) && ShareAisle(a, b, aisles);

    private static bool ShareAisle(Rectangle a, Rectangle b, Rectangle[] aisles) =>
        aisles.Any(aisle => Face(a, aisle, 0) && Face(b, aisle, 0));

    private static bool Face(in Rectangle a, in Rectangle b, double across) =>
        a.Gap(b) < across + Touch && SharedWall(a, b) > Touch;

    private static double SharedWall(in Rectangle a, in Rectangle b) => -Math.Min(a.GapX(b), a.GapY(b));

    private static int Nearest(int room, Rectangle[] rooms) => Enumerable.Range(0, rooms.Length)
        .Where(other => other != room)
        .MinBy(other => rooms[room].Centre.DistanceTo(rooms[other].Centre, Distance.Rectilinear));
}
