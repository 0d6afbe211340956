namespace LayoutFarm;

/// <summary>How a layout's cost over its life varies when flows, move costs or the time of change are uncertain.</summary>
public sealed class CostSample
{
    internal CostSample(int samples, double mean, double sd, double p95, double cvar95)
    {
        Samples = samples;
        Mean = mean;
        Sd = sd;
        P95 = p95;
        Cvar95 = cvar95;
    }

    /// <summary>How many times the uncertain amounts were drawn.</summary>
    internal int Samples { get; }

    /// <summary>The mean cost.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation of the cost.</summary>
    public double Sd { get; }

    /// <summary>The cost that 95% of the samples do not exceed.</summary>
    public double P95 { get; }

    /// <summary>The conditional value at risk: the mean cost of the worst 5% of the samples.</summary>
    public double Cvar95 { get; }
}
