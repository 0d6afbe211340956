using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Model.Risk;

/// <summary>The settings that make a search minimise mean + lambda × sd + cvarWeight × (CVaR95 − mean).</summary>
internal static class RiskObjective
{
    // Earlier revisions narrowed every normal that has a bound within so many standard deviations.
    private const double NarrowedWithin = 8;

    public static Setting<double> Lambda { get; } =
        Setting.Number("lambda", 0, 0, 100, "Minimise the mean cost plus this many standard deviations.");

    public static Setting<double> CvarWeight { get; } =
        Setting.Number("cvarWeight", 0, 0, 1, "Minimise the mean cost at 0, CVaR95 at 1, and a blend in between.");

    public static IReadOnlyList<Setting> Settings { get; } = [Lambda, CvarWeight];

    public static bool IsChosen(MethodSettings settings) => settings.Get(Lambda) > 0 || settings.Get(CvarWeight) > 0;

    /// <summary>The revision in which the task's price of risk last changed; 0 if it never has.</summary>
    public static int RevisionOf(SearchTask task) =>
        IsChosen(task.Settings) && task.Problem.HasWideNormal(NarrowedWithin) ? Revisions.RiskOfWideNormals : 0;
}
