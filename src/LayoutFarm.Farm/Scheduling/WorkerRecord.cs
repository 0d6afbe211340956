namespace LayoutFarm.Farm.Scheduling;

/// <summary>What a worker's process has done. It outlasts a lost connection.</summary>
internal sealed class WorkerRecord
{
    // How far one measure moves an estimate. More follows a change sooner, and wavers more.
    private const double Weight = 0.1;

    private int _measures;

    public long Runs { get; set; }

    /// <summary>Every attempt that failed, also of runs that others then finished.</summary>
    public long Failures { get; set; }

    public string? LastFailure { get; set; }

    /// <summary>The logarithm of its pace, on a scale that all workers share. Null until it has been measured.</summary>
    public double? LogPace { get; private set; }

    /// <summary>
    /// Takes a rate of work to be the worker's pace times the recipe's usual rate, and moves both estimates toward it.
    /// </summary>
    /// <param name="usual">The logarithm of each recipe's usual rate.</param>
    /// <param name="recipe">What was worked on.</param>
    /// <param name="rate">In any unit that is the same for the recipe.</param>
    public void Measure(Dictionary<string, double> usual, string recipe, double rate)
    {
        double measured = Math.Log(rate) - (LogPace ?? 0);
        if (double.IsFinite(measured) && !usual.TryAdd(recipe, measured))
        {
            double surprise = measured - usual[recipe];
            LogPace = (LogPace ?? 0) + surprise * Math.Max(Weight, 1.0 / ++_measures);
            usual[recipe] += surprise * Weight * Weight;
        }
    }
}
