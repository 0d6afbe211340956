using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>Makes the <see cref="Dissection"/> that a sketch of an open floor comes nearest to.</summary>
internal static class WallFinder
{
    public static Dissection Of(FloorModel floor, Box[] boxes, Rng rng)
    {
        IReadOnlyList<double> edges = new RoomGrower(floor, boxes, rng).Edges;

        // No two faces have one position by chance, so those that share one are on one wall.
        var walls = new Dictionary<(int Axis, double Position), int>
        {
            [(0, 0)] = Side.Left,
            [(0, floor.Width)] = Side.Right,
            [(1, 0)] = Side.Bottom,
            [(1, floor.Height)] = Side.Top,
        };
        List<double> positions = [0, floor.Width, 0, floor.Height];
        int[] wallOf = new int[edges.Count];
        foreach ((int face, double edge) in edges.Index())
        {
            (int, double) line = (face % Side.Count / 2, edge);
            if (walls.TryAdd(line, positions.Count))
            {
                positions.Add(edge);
            }

            wallOf[face] = walls[line];
        }

        Dissection whole = WithoutHoles(new Dissection(wallOf, [.. positions]));
        Unfold(whole, Side.Right, floor.Width);
        Unfold(whole, Side.Top, floor.Height);
        return whole;
    }

    // A hole is closed across its narrower way, by making one wall of the two there.
    private static Dissection WithoutHoles(Dissection holed)
    {
        int[] joined = [.. Enumerable.Range(0, holed.Walls)];
        foreach (int wall in Enumerable.Range(0, holed.Rooms).Select(room => holed.WallOf(room, Side.Left)).Distinct())
        {
            if (!Dissection.IsOuter(wall) && HoleAtTop(holed, wall) is (int first, int second))
            {
                joined[Root(first)] = Root(second);
            }
        }

        IGrouping<int, int>[] groups = [.. Enumerable.Range(0, holed.Walls).GroupBy(Root)];
        Dictionary<int, int> numbers = groups.Index().ToDictionary(entry => entry.Item.Key, entry => entry.Index);
        return new Dissection(
            [.. Enumerable.Range(0, Side.Count * holed.Rooms)
                .Select(face => numbers[Root(holed.WallOf(face / Side.Count, face % Side.Count))])],
            [.. groups.Select(group => group.Average(holed.Position))]);

        int Root(int wall) => joined[wall] == wall ? wall : joined[wall] = Root(joined[wall]);
    }

    // The nearer two opposite walls of the hole in which an upright wall ends, if it does.
    private static (int, int)? HoleAtTop(Dissection holed, int wall)
    {
        int left = EndRoom(holed, wall, Side.Right, Side.Top);
        int right = EndRoom(holed, wall, Side.Left, Side.Top);
        if (holed.WallOf(left, Side.Top) == holed.WallOf(right, Side.Top))
        {
            return null;
        }

        bool onRight = holed.Edge(left, Side.Top) > holed.Edge(right, Side.Top);
        int bottom = holed.WallOf(onRight ? right : left, Side.Top);
        int top = holed.WallOf(onRight ? left : right, Side.Top);
        int towardsWall = onRight ? Side.Left : Side.Right;
        int opposite = holed.WallOf(EndRoom(holed, bottom, Side.Bottom, towardsWall), towardsWall);
        bool narrow = Math.Abs(holed.Position(opposite) - holed.Position(wall)) < holed.Position(top) - holed.Position(bottom);
        return narrow ? (wall, opposite) : (bottom, top);
    }

    // Of the rooms that have a wall as this side, the furthest towards one end.
    private static int EndRoom(Dissection dissection, int wall, int side, int end)
    {
        int last = -1;
        foreach (int face in dissection.Along(wall, side))
        {
            int room = face / Side.Count;
            last = last < 0 || Side.Outward(end) * (dissection.Edge(room, end) - dissection.Edge(last, end)) > 0 ? room : last;
        }

        return last;
    }

    // Closing a wide hole can turn a narrow room inside out. This pushes walls on until every room has some depth.
    private static void Unfold(Dissection dissection, int highSide, double length)
    {
        double least = length / (2 * dissection.Rooms);
        foreach (int side in (int[])[highSide, Side.Opposite(highSide)])
        {
            for (bool pushed = true; pushed;)
            {
                pushed = false;
                for (int room = 0; room < dissection.Rooms; room++)
                {
                    int wall = dissection.WallOf(room, side);
                    double wanted = dissection.Edge(room, Side.Opposite(side)) + Side.Outward(side) * least;
                    if (!Dissection.IsOuter(wall) && Side.Outward(side) * (wanted - dissection.Position(wall)) > 0)
                    {
                        dissection.Shift(wall, wanted);
                        pushed = true;
                    }
                }
            }
        }

        dissection.Keep();
    }
}
