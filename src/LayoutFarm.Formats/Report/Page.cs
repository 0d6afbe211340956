namespace LayoutFarm.Formats.Report;

/// <summary>The room that a chart has. Its text is of one size in either.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="LongestLabel">The letters of a name beyond which it is cut.</param>
internal sealed record Page(int Width, int LongestLabel)
{
    public static Page Wide { get; } = new(860, 44);

    /// <summary>For a phone, or for one column of a journal, where its text comes to 8 points.</summary>
    public static Page Narrow { get; } = new(400, 22);

    public bool IsNarrow => this == Narrow;
}
