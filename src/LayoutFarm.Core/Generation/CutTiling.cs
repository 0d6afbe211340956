using LayoutFarm.Numerics;

namespace LayoutFarm.Generation;

/// <summary>Makes rooms by cutting a hall across its longer side, again and again.</summary>
internal static class CutTiling
{
    // A part keeps over a quarter of the longer side, even after rounding, and so stays within the limit on aspect ratios.
    private const double LeastShare = 0.28;

    private const double LongestHall = 1.6;

    public static Tiling Make(int count, Rng rng)
    {
        double ratio = 1 + (LongestHall - 1) * rng.Unit();
        double height = Tiling.MeanSide * Math.Sqrt(count / ratio);
        Rectangle hall = Tiling.Between(0, height * ratio, 0, height);
        List<Rectangle> rooms = new(count);
        Cut(hall, count, rooms, rng);
        return new(hall, [.. rooms], []);
    }

    private static void Cut(Rectangle part, int count, List<Rectangle> rooms, Rng rng)
    {
        if (count == 1)
        {
            rooms.Add(part);
            return;
        }

        double share = LeastShare + (1 - 2 * LeastShare) * rng.Unit();
        bool upright = part.Height > part.Width;
        Rectangle wide = upright ? part.Transposed : part;
        double wall = wide.X + share * wide.Width;
        Rectangle first = Tiling.Between(wide.X, wall, wide.Y, wide.Top);
        Rectangle second = Tiling.Between(wall, wide.Right, wide.Y, wide.Top);

        // The rooms are shared out as the floor is, so that areas are as varied in a large plant as in a small one.
        int inFirst = Math.Clamp((int)Math.Round(share * count), 1, count - 1);
        Cut(upright ? first.Transposed : first, inFirst, rooms, rng);
        Cut(upright ? second.Transposed : second, count - inFirst, rooms, rng);
    }
}
