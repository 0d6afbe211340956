using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// Local changes that leave a dissection whole, with some depth in every room but no regard for areas. One that returns false
/// does not apply there, and is to be undone.
/// </summary>
internal static class DissectionEdits
{
    public const int None = -1;

    // A newcomer takes no more than this share of its hosts' depth at first.
    private const double MostTaken = 0.7;

    /// <summary>The room that lies across one side of another, at a position along that side; none beyond the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Across(this Dissection dissection, int room, int side, double position)
    {
        int low = Side.Beside(side);
        foreach (int face in dissection.Along(dissection.WallOf(room, side), Side.Opposite(side)))
        {
            int other = face / Side.Count;
            if (dissection.Edge(other, low) <= position && position <= dissection.Edge(other, low + 1))
            {
                return other;
            }
        }

        return None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Swap(this Dissection dissection, int a, int b)
    {
        for (int side = 0; side < Side.Count; side++)
        {
            int wall = dissection.WallOf(a, side);
            dissection.Attach(a, side, dissection.WallOf(b, side));
            dissection.Attach(b, side, wall);
        }
    }

    /// <summary>
    /// Where a wall ends, the two rooms there form a rectangle or an L. This cuts that the other way, and returns the second
    /// room.
    /// </summary>
    /// <param name="dissection">What to change.</param>
    /// <param name="room">One of the two.</param>
    /// <param name="side">Its side on the wall.</param>
    /// <param name="end">Its side at the wall's end.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Recut(this Dissection dissection, int room, int side, int end)
    {
        int wall = dissection.WallOf(room, side);
        int other = dissection.InCorner(wall, Side.Opposite(side), dissection.WallOf(room, end), end);
        if (other == None)
        {
            return None;
        }

        int far = Side.Opposite(end);
        double longer = Side.Outward(far) * (dissection.Edge(other, far) - dissection.Edge(room, far));
        if (dissection.WallOf(room, far) == dissection.WallOf(other, far))
        {
            dissection.Attach(room, side, dissection.WallOf(other, side));
            dissection.Attach(other, Side.Opposite(side), dissection.WallOf(room, Side.Opposite(side)));
            dissection.Shift(wall, (dissection.Edge(room, end) + dissection.Edge(room, far)) / 2);
            dissection.Attach(room, far, wall);
            dissection.Attach(other, end, wall);
            return other;
        }

        (int shorter, int rest, int through) = longer > 0 ? (room, other, side) : (other, room, Side.Opposite(side));
        dissection.Attach(shorter, through, dissection.WallOf(rest, through));
        dissection.Attach(rest, end, dissection.WallOf(shorter, far));
        return longer == 0 ? None : other;
    }

    /// <summary>Two walls that end on a third from opposite sides become one, which cuts the third in two.</summary>
    /// <param name="dissection">What to change.</param>
    /// <param name="room">A room with a corner where the first ends.</param>
    /// <param name="side">Its side on the third wall.</param>
    /// <param name="end">Its side on the first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Cross(this Dissection dissection, int room, int side, int end)
    {
        int third = dissection.WallOf(room, side);
        int first = dissection.WallOf(room, end);
        double here = dissection.Position(first);
        int other = dissection.Across(room, side, here);
        if (other == None || dissection.InCorner(third, Side.Opposite(side), first, end) != None)
        {
            return false;
        }

        int low = Side.Beside(side);
        int nearer = 2 * here < dissection.Edge(other, low) + dissection.Edge(other, low + 1) ? low : low + 1;
        int second = dissection.WallOf(other, nearer);
        double there = dissection.Position(second);
        if (dissection.InCorner(third, side, second, nearer) != None)
        {
            return false;
        }

        // The second wall's number is free once its rooms have gone over to the first, and goes to the far part of the third.
        dissection.Hand(second, low, first);
        dissection.Hand(second, low + 1, first);
        dissection.HandBeyond(third, side, here, second);
        dissection.HandBeyond(third, Side.Opposite(side), there, second, first);
        dissection.Shift(second, dissection.Position(third));
        dissection.Shift(first, (here + there) / 2);
        return dissection.HasDepth(first, low) && dissection.HasDepth(first, low + 1);
    }

    /// <summary>
    /// Takes a room out, if it is alone along the wall at this side: the rooms across that wall grow over it. It then takes a
    /// strip of about this area from its new hosts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Relocate(this Dissection dissection, int room, int side, Insertion insertion, double area)
    {
        int wall = dissection.WallOf(room, side);
        dissection.Hand(wall, Side.Opposite(side), dissection.WallOf(room, Side.Opposite(side)));

        (int host, int face, int onward, bool twice) = insertion;
        int outer = dissection.WallOf(host, face);
        int next = twice ? dissection.InCorner(outer, face, dissection.WallOf(host, onward), Side.Opposite(onward), room) : None;
        int last = next == None ? host : next;
        dissection.Attach(room, face, outer);
        dissection.Attach(room, Side.Opposite(face), wall);
        dissection.Attach(room, Side.Opposite(onward), dissection.WallOf(host, Side.Opposite(onward)));
        dissection.Attach(room, onward, dissection.WallOf(last, onward));

        double hosts = Math.Min(dissection.Depth(Side.Count * host + face), dissection.Depth(Side.Count * last + face));
        double depth = Math.Min(MostTaken * hosts, area / dissection.Depth(Side.Count * room + onward));
        dissection.Attach(host, face, wall);
        dissection.Attach(last, face, wall);
        dissection.Shift(wall, dissection.Position(outer) - Side.Outward(face) * depth);
    }

    public static bool CanLeave(this Dissection dissection, int room, int side) =>
        dissection.WallOf(room, side) is var wall && !Dissection.IsOuter(wall) && dissection.Along(wall, side).IsSingle;

    // The room that has two walls as these sides.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int InCorner(this Dissection dissection, int wall, int side, int other, int otherSide, int except = None)
    {
        foreach (int face in dissection.Along(wall, side))
        {
            if (dissection.WallOf(face / Side.Count, otherSide) == other && face / Side.Count != except)
            {
                return face / Side.Count;
            }
        }

        return None;
    }

    private static void Hand(this Dissection dissection, int wall, int side, int heir)
    {
        foreach (int face in dissection.Along(wall, side))
        {
            dissection.Attach(face / Side.Count, side, heir);
        }
    }

    // Hands over the rooms that begin at a position or beyond it. Those on the wall that has moved there do so too.
    private static void HandBeyond(this Dissection dissection, int wall, int side, double position, int heir, int moved = None)
    {
        int low = Side.Beside(side);
        foreach (int face in dissection.Along(wall, side))
        {
            int room = face / Side.Count;
            if (dissection.WallOf(room, low) == moved || dissection.Edge(room, low) >= position)
            {
                dissection.Attach(room, side, heir);
            }
        }
    }

    private static bool HasDepth(this Dissection dissection, int wall, int side)
    {
        foreach (int face in dissection.Along(wall, side))
        {
            if (dissection.Depth(face) <= 0)
            {
                return false;
            }
        }

        return true;
    }
}
