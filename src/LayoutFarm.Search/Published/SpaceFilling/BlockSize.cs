using LayoutFarm.Constraints;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>The blocks of Sanli and Eldemir (section 3.2), in cells. Their width is along y and length along x.</summary>
internal readonly record struct BlockSize(int Width, int Length)
{
    public static readonly OptionalSetting<int> BandWidth = Setting.Whole(
        "bandWidth", 1, 1, 1_000_000, "The rows of cells in a horizontal band or a block.").Or("auto");

    public static readonly OptionalSetting<int> BandLength = Setting.Whole(
        "bandLength", 1, 1, 1_000_000, "The columns of cells in a vertical band or a block.").Or("auto");

    /// <summary>Equations 3.1 and 3.2: blocks of the site's proportions, about one for each department.</summary>
    public static BlockSize Suggested(CellAllocation plan)
    {
        double perSide = Math.Ceiling(Math.Sqrt(plan.Counts.Length));
        return new(Whole(plan.Grid.Rows / perSide), Whole(plan.Grid.Columns / perSide));
    }

    /// <summary>When only one side is given, the other keeps the site's proportions.</summary>
    public static BlockSize Of(CellAllocation plan, MethodSettings settings)
    {
        double proportion = (double)plan.Grid.Columns / plan.Grid.Rows;
        return (settings.Get(BandWidth, 0), settings.Get(BandLength, 0)) switch
        {
            (0, 0) => Suggested(plan),
            (0, int length) => new(Whole(length / proportion), length),
            (int width, 0) => new(width, Whole(width * proportion)),
            (int width, int length) => new(width, length),
        };
    }

    /// <summary>The whole blocks that come nearest to filling the grid.</summary>
    public (int Columns, int Rows) Blocks(CellGrid grid) =>
        (Whole((double)grid.Columns / Length), Whole((double)grid.Rows / Width));

    private static int Whole(double value) => (int)Math.Max(1, Math.Floor(value + 0.5));
}
