namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>The course of an <see cref="OverlapChain"/>.</summary>
/// <param name="Hot">The first temperature, as a share of what it costs to carry a mean department's flow across one.</param>
/// <param name="Cold">The last.</param>
/// <param name="Loose">How much of a box may be covered at the start, as a share of its side times the mean side.</param>
/// <param name="Tight">How much at the end.</param>
/// <param name="Stiffest">The most that cover may cost, in temperatures. Stiffer boxes would no longer heed their flows.</param>
internal sealed record OverlapCooling(double Hot, double Cold, double Loose, double Tight, double Stiffest)
{
    /// <summary>Exact sizing takes out what warmth is left.</summary>
    public static OverlapCooling BeforeSizing { get; } = new(Hot: 0.7, Cold: 0.045, Loose: 0.75, Tight: 0.007, Stiffest: 1e6);

    /// <summary>Windows reach only part of a large plant in their time, so the sketch itself must end cold.</summary>
    public static OverlapCooling BeforeWindows { get; } = new(Hot: 0.5, Cold: 0.02, Loose: 0.75, Tight: 0.009, Stiffest: 1000);

    /// <summary>On a full floor some overlap must stay, and pressing on it would only spoil the order.</summary>
    public static OverlapCooling BeforeDissection { get; } = new(Hot: 0.35, Cold: 0.03, Loose: 0.75, Tight: 0.02, Stiffest: 3000);
}
