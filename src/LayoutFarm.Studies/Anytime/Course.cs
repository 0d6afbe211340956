using LayoutFarm.Numerics;

namespace LayoutFarm.Studies.Anytime;

/// <summary>The best that a run had found, against its effort in evaluations or in seconds.</summary>
/// <param name="Replicate">The run's.</param>
/// <param name="Steps">Each improvement, in order, as a gap in per cent. There is none if no layout was feasible.</param>
/// <param name="Spent">The effort of the whole run.</param>
internal sealed record Course(int Replicate, IReadOnlyList<(double Effort, double Gap)> Steps, double Spent)
{
    private const double Slack = 100 * Budget.Rounding;

    /// <summary>Infinity before the first feasible layout. A run that has ended keeps its last.</summary>
    public double GapAt(double effort) =>
        Steps.TakeWhile(step => step.Effort <= effort).Select(step => step.Gap).LastOrDefault(double.PositiveInfinity);

    /// <summary>The effort at which it first reached a gap; null if it never did.</summary>
    public double? EffortTo(double target) =>
        Steps.Where(step => step.Gap <= target + Slack).Select(step => (double?)step.Effort).FirstOrDefault();

    /// <summary>Its part in the empirical cumulative distribution function: the share of the targets reached by then.</summary>
    public double ShareReached(IReadOnlyList<double> targets, double effort) =>
        GapAt(effort) is var gap ? (double)targets.Count(target => gap <= target + Slack) / targets.Count : 0;

    /// <summary>The same course if all of it took so long, at an even pace.</summary>
    public Course Lasting(double seconds) =>
        new(Replicate, [.. Steps.Select(step => (step.Effort / Spent * seconds, step.Gap))], seconds);

    /// <summary>Efforts at equal ratios, from the first feasible layout of any run to the end of the longest.</summary>
    public static double[] Stops(IReadOnlyList<Course> runs, int count)
    {
        double last = runs.Max(run => run.Spent);
        double first = runs.SelectMany(run => run.Steps.Take(1), (_, step) => step.Effort).DefaultIfEmpty(last).Min();
        return first > 0 && first < last
            ? [.. Enumerable.Range(0, count - 1).Select(i => first * PortableMath.Pow(last / first, i / (count - 1.0))), last]
            : [last];
    }
}
