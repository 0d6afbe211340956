using LayoutFarm.Numerics;

namespace LayoutFarm.Generation;

/// <summary>Makes rows of rooms on both sides of parallel aisles. Several aisles are joined by one across their middle.</summary>
internal static class AisleTiling
{
    public const double AisleWidth = 3;

    // A row's depth differs from the mean side by up to this share. Much more would break the limit on aspect ratios.
    private const double DepthSpread = 0.2;

    public static Tiling Make(int count, Rng rng)
    {
        int aisleCount = AislesForSquareHall(count);
        int wings = aisleCount > 1 ? 2 : 1;
        int rowCount = Math.Min(count, 2 * aisleCount);
        int stretches = rowCount * wings;
        double length = Tiling.Snap(Tiling.MeanSide * count / stretches);
        double width = wings * length + (wings - 1) * AisleWidth;

        List<Rectangle> rooms = new(count);
        List<Rectangle> aisles = [];
        double bottom = 0;
        for (int row = 0; row < rowCount; row++)
        {
            double top = Tiling.Snap(bottom + Tiling.MeanSide * (1 + DepthSpread * (2 * rng.Unit() - 1)));
            for (int wing = 0; wing < wings; wing++)
            {
                int inStretch = count * (row * wings + wing + 1) / stretches - rooms.Count;
                double[] walls = Walls(wing * (length + AisleWidth), length, inStretch, rng);
                rooms.AddRange(walls.Zip(walls.Skip(1), (left, right) => Tiling.Between(left, right, bottom, top)));
            }

            bottom = top;
            if (row % 2 == 0)
            {
                bottom += AisleWidth;
                aisles.Add(Tiling.Between(0, width, top, bottom));
            }
        }

        if (wings > 1)
        {
            aisles.Add(Tiling.Between(length, length + AisleWidth, 0, bottom));
        }

        return new(Tiling.Between(0, width, 0, bottom), [.. rooms], [.. aisles]);
    }

    // With k aisles the hall is k pitches high, and count / 2k rooms wide.
    private static int AislesForSquareHall(int count)
    {
        const double Pitch = 2 * Tiling.MeanSide + AisleWidth;
        return Math.Max(1, (int)Math.Round(Math.Sqrt(count * Tiling.MeanSide / (2 * Pitch))));
    }

    // No room of a stretch is over twice as wide as another.
    private static double[] Walls(double start, double length, int rooms, Rng rng)
    {
        double[] reached = new double[rooms + 1];
        for (int i = 0; i < rooms; i++)
        {
            reached[i + 1] = reached[i] + 1 + rng.Unit();
        }

        return [.. reached.Select(sum => start + length * sum / reached[^1])];
    }
}
