namespace LayoutFarm.Farm.Scheduling;

/// <summary>Runs a second over the last minute or so.</summary>
internal sealed class RunRate
{
    private const int Window = 60;

    private readonly Queue<(TimeSpan Time, double Runs)> _samples = [];

    public double PerSecond { get; private set; }

    /// <param name="time">Any clock that never runs backwards.</param>
    /// <param name="runs">The runs done so far, with fractions for those under way.</param>
    public void Sample(TimeSpan time, double runs)
    {
        if (_samples.TryPeek(out (TimeSpan Time, double Runs) oldest) && time > oldest.Time)
        {
            PerSecond = Math.Max(0, (runs - oldest.Runs) / (time - oldest.Time).TotalSeconds);
        }

        _samples.Enqueue((time, runs));
        if (_samples.Count > Window)
        {
            _samples.Dequeue();
        }
    }

    /// <summary>Forgets the past, so that a wait does not pass for a slow pace.</summary>
    public void Reset()
    {
        _samples.Clear();
        PerSecond = 0;
    }
}
