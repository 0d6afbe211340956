namespace LayoutFarm.Farm.Blame;

/// <summary>How often a farm's workers vanish without a goodbye, whatever they run.</summary>
internal sealed class LossRate
{
    private double _workerSeconds;

    /// <summary>Leaves out those that a run has been found guilty of.</summary>
    public int Losses { get; set; }

    public void Pass(double workerSeconds) => _workerSeconds += workerSeconds;

    /// <summary>The chance that a worker vanishes within so many seconds, going by all losses but those in question.</summary>
    public double Chance(double seconds, int inQuestion) =>
        Math.Min(1, seconds * Math.Max(0, Losses - inQuestion) / Math.Max(1, _workerSeconds));
}
