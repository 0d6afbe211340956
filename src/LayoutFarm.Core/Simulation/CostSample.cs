namespace LayoutFarm;

/// <summary>How a layout's material handling cost varies when the flows are uncertain.</summary>
public sealed class CostSample
{
    /// <summary>Summarises simulated costs, which it sorts in place.</summary>
    internal CostSample(double[] costs)
    {
        Array.Sort(costs);
        Samples = costs.Length;
        Mean = MeanOf(costs);
        Sd = Math.Sqrt(costs.Sum(cost => (cost - Mean) * (cost - Mean)) / Math.Max(1, Samples - 1));
        int tail = (Samples + 19) / 20;
        P95 = costs[Samples - Samples / 20 - 1];
        Cvar95 = MeanOf(costs.AsSpan(Samples - tail));
    }

    /// <summary>How many times the flows were drawn.</summary>
    public int Samples { get; }

    /// <summary>The mean cost.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation of the cost.</summary>
    public double Sd { get; }

    /// <summary>The cost that 95% of the samples do not exceed.</summary>
    public double P95 { get; }

    /// <summary>The conditional value at risk: the mean cost of the worst 5% of the samples.</summary>
    public double Cvar95 { get; }

    // Summing the excess over the first cost makes the mean of equal costs exact.
    private static double MeanOf(ReadOnlySpan<double> costs)
    {
        double excess = 0;
        foreach (double cost in costs)
        {
            excess += cost - costs[0];
        }

        return costs[0] + excess / costs.Length;
    }
}
