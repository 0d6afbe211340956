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

    // Pale, so that text on them stays legible. Orange is near the colour of traffic, and comes late.
    private static readonly string[] Groups =
        ["#adcceb", "#f5ebb8", "#8fd6c2", "#ffccd6", "#d6e085", "#c2ebff", "#f5b8a3", "#cccc66"];

    /// <summary>Past the eighth, hues follow the golden angle, so that no two are the same.</summary>
    public static string OfGroup(int number) => number < Groups.Length ? Groups[number] : $"hsl({number * 137 % 360},60%,82%)";

    /// <summary>Where groups have the fills, a rim tells what is special about a department; null if nothing does.</summary>
    public static string? Rim(Highlight highlight) =>
        highlight switch { Highlight.Moved => Ink, Highlight.New => Door, _ => null };

    /// <summary>The fill in a drawing that colours groups. What is removed or broken keeps its own.</summary>
    public static string Fill(Highlight highlight, (string Name, int Number)? group) => (highlight, group) switch
    {
        (Highlight.Removed or Highlight.Broken, _) or (Highlight.Fixed, null) => Fill(highlight, traffic: 0),
        (_, { Number: var number }) => OfGroup(number),
        _ => Paper,
    };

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
