namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>A cell by its column and its row from the top, or a step from one cell to another.</summary>
internal readonly record struct GridCell(int X, int Y)
{
    public static readonly GridCell Right = new(1, 0);
    public static readonly GridCell Down = new(0, 1);

    public static GridCell operator +(GridCell a, GridCell b) => new(a.X + b.X, a.Y + b.Y);

    public static GridCell operator -(GridCell step) => new(-step.X, -step.Y);

    public static GridCell operator *(int count, GridCell step) => new(count * step.X, count * step.Y);
}
