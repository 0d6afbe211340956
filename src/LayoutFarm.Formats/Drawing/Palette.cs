namespace LayoutFarm.Formats.Drawing;

/// <summary>Okabe and Ito's hues, which stay apart for colour-blind readers. Whatever a hue says, a word says too.</summary>
internal static class Palette
{
    public const string Ink = "#1c2733";
    public const string Faint = "#44505c";
    public const string Paper = "#fff";
    public const string Obstacle = "#5b6570";
    public const string PlanLine = "#a9b1b9";
    public const string Flow = "#d55e00";
    public const string Aisle = "#e9e4d6";
    public const string ExistingAisle = "#d9d0b8";
    public const string Door = "#009e73";
    public const string Clearance = "#0072b2";
    public const string Zone = "#cc79a7";

    private static readonly string[] Traffic = ["#eaf4fb", "#d3e9f8", "#b8dcf4", "#9ccef0", "#7fc0eb"];

    /// <param name="highlight">What is special about the department.</param>
    /// <param name="traffic">Its flows in and out, from 0 for the quietest department to 1 for the busiest.</param>
    public static string Fill(Highlight highlight, double traffic) => highlight switch
    {
        Highlight.Fixed => "#cdd2d8",
        Highlight.Moved => "#f7ef8f",
        Highlight.New => "#8fd6bf",
        Highlight.Removed => "#f1f1f1",
        Highlight.Broken => "#e8b9d3",
        _ => Traffic[Math.Min(Traffic.Length - 1, (int)(traffic * Traffic.Length))],
    };
}
