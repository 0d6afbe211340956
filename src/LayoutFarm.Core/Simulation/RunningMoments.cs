namespace LayoutFarm.Simulation;

/// <summary>The mean and variance of a stream (Welford 1962). The mean of equal values is exact.</summary>
internal struct RunningMoments
{
    private double _squares;

    public int Count { get; private set; }

    public double Mean { get; private set; }

    /// <summary>The sample variance; zero for a single value.</summary>
    public readonly double Variance => _squares / Math.Max(1, Count - 1);

    public readonly double Sd => Math.Sqrt(Variance);

    public void Add(double value)
    {
        double step = value - Mean;
        Mean += step / ++Count;
        _squares += step * (value - Mean);
    }
}
