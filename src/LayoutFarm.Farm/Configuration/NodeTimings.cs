using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.Farm.Configuration;

/// <summary>How soon a silent node is given up. The times depend on each other, so one setting scales them all.</summary>
/// <param name="Patience">After this, a worker's runs go to others and a node is evicted.</param>
internal sealed record NodeTimings(TimeSpan Patience)
{
    /// <summary>Heartbeats come each second, and a few must be allowed to come late.</summary>
    public static TimeSpan LeastPatience { get; } = TimeSpan.FromSeconds(5);

    public static NodeTimings Usual { get; } = new(TimeSpan.FromSeconds(JobBoard.UsualSilence));

    /// <summary>Until a node counts as unreachable.</summary>
    public TimeSpan HeartbeatPause => Patience * 0.5;

    /// <summary>From then until the other nodes are asked whom they hear.</summary>
    public TimeSpan BeforeSurvey => Patience * 0.3;

    /// <summary>How long a node stays with an active coordinator that it does not hear.</summary>
    public TimeSpan Unheard => Patience * 0.4;

    /// <summary>The same with one that only others do not hear. It outlasts their leaving.</summary>
    public TimeSpan OutOfReach => Patience * 1.2;
}
