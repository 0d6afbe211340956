namespace LayoutFarm.Simulation;

/// <summary>Summarises a known number of costs as they stream past, keeping only those that may be among the worst 5%.</summary>
internal sealed class CostTally(int samples)
{
    /// <summary>One sample in this many belongs to the tail.</summary>
    public const int TailOdds = 20;

    // The tail and the quantile below it, and as much room again, so that sorting is rare.
    private readonly double[] _worst = new double[2 * (samples / TailOdds + 1)];
    private int _held;
    private double _floor = double.NegativeInfinity;
    private RunningMoments _moments;

    public void Add(ReadOnlySpan<double> costs)
    {
        foreach (double cost in costs)
        {
            _moments.Add(cost);
            if (cost > _floor)
            {
                _worst[_held++] = cost;
                if (_held == _worst.Length)
                {
                    KeepWorst();
                }
            }
        }
    }

    public CostSample Summary()
    {
        KeepWorst();
        double excess = 0;
        foreach (double cost in _worst.AsSpan(0, _held))
        {
            excess += cost - _floor;
        }

        // In this form (Rockafellar and Uryasev 2000) the tail need not be a whole number of samples.
        return new CostSample(samples, _moments.Mean, _moments.Sd, _floor, _floor + excess * TailOdds / samples);
    }

    private void KeepWorst()
    {
        Span<double> held = _worst.AsSpan(0, _held);
        held.Sort();
        held.Reverse();
        _held = _worst.Length / 2;
        _floor = _worst[_held - 1];
    }
}
