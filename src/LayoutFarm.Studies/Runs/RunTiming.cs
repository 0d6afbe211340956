namespace LayoutFarm.Studies.Runs;

/// <summary>The part of a run that differs from one time to the next. Its threads are 0 if a journal does not say.</summary>
internal sealed record RunTiming(string Node, DateTimeOffset Started, double Seconds, int Threads = 0)
{
    /// <summary>The time for which it held its threads, all together.</summary>
    public double ProcessorSeconds => Seconds * Math.Max(1, Threads);

    /// <summary>The part of <see cref="Seconds"/> that was no search: the simulation, and compiling in a fresh process.</summary>
    public double Overhead { get; init; }

    /// <summary>The processor seconds of the search alone.</summary>
    public double SearchSeconds => (Seconds - Overhead) * Math.Max(1, Threads);
}
