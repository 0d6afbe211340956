namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>The four sides of a room, as numbers: bit 1 is the axis, and bit 0 tells the high side from the low.</summary>
internal static class Side
{
    public const int Left = 0;
    public const int Right = 1;
    public const int Bottom = 2;
    public const int Top = 3;
    public const int Count = 4;

    public static int Opposite(int side) => side ^ 1;

    /// <summary>The lower of the two sides at right angles to this one.</summary>
    public static int Beside(int side) => ~side & 2;

    /// <summary>1 where a room grows as its wall's position does, and -1 where it shrinks.</summary>
    public static int Outward(int side) => 2 * (side & 1) - 1;
}
