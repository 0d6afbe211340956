using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Cluster;

/// <summary>
/// On every node, it says whom the node does not hear. On the active coordinator, it asks all nodes that once some are
/// unreachable, and applies the <see cref="EvictionRule"/>.
/// </summary>
internal sealed class Evictor : ReceiveActor, IWithTimers
{
    public const string ActorName = "evictor";

    // Shorter evicts sooner, and takes a slow answer for none.
    private static readonly TimeSpan SurveyTime = TimeSpan.FromSeconds(2);

    private readonly Membership _cluster;
    private readonly double _ticksBeforeSurvey;
    private readonly List<string> _justEvicted = [];
    private Dictionary<string, (ClusterMember Member, int Ticks)> _unreachable = [];
    private bool _surveying;

    public Evictor(Membership cluster, NodeTimings timings)
    {
        _cluster = cluster;
        _ticksBeforeSurvey = timings.BeforeSurvey.TotalSeconds;
        Receive<ReachQuery>(_ => Sender.Tell(new ReachReport(
            [.. cluster.Members.Where(member => !cluster.Hears(member)).Select(member => member.Address)])));
        Receive<Tick>(_ => Watch());
        Receive<Survey>(Evict);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Tick), new Tick(), TimeSpan.FromSeconds(1));

    private static async Task<Survey> SurveyAsync(HashSet<string> overdue, Dictionary<string, Task<ReachReport>> asked)
    {
        await ((Task)Task.WhenAll(asked.Values)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return new(overdue, asked
            .Where(node => node.Value.IsCompletedSuccessfully)
            .ToDictionary(node => node.Key, node => node.Value.Result.Unheard));
    }

    private void Watch()
    {
        if (!_cluster.IsActive)
        {
            _unreachable.Clear();
            return;
        }

        // An eviction takes a moment to show.
        ClusterMember[] members = [.. _cluster.Staying.ExceptBy(_justEvicted, member => member.Address)];
        _justEvicted.Clear();

        // A node that has lost the coordinator leaves by itself, and the others may pass that on before a survey is done.
        foreach (ClusterMember gone in _unreachable.Values.Select(node => node.Member)
            .ExceptBy(members.Select(member => member.Address), member => member.Address))
        {
            Announce(EvictionRule.Silent(gone));
        }

        _unreachable = members.Where(member => !member.Reachable).ToDictionary(
            member => member.Address, member => (member, _unreachable.GetValueOrDefault(member.Address).Ticks + 1));
        HashSet<string> overdue =
            [.. _unreachable.Where(node => node.Value.Ticks >= _ticksBeforeSurvey).Select(node => node.Key)];
        if (overdue.Count > 0 && !_surveying)
        {
            _surveying = true;
            SurveyAsync(overdue, members.ToDictionary(member => member.Address, Ask)).PipeTo(Self);
        }
    }

    private Task<ReachReport> Ask(ClusterMember member) => Context
        .ActorSelection(new RootActorPath(_cluster.AddressOf(member)) / "user" / ActorName)
        .Ask<ReachReport>(new ReachQuery(), SurveyTime);

    private void Evict(Survey survey)
    {
        _surveying = false;
        survey.Overdue.IntersectWith(_unreachable.Keys);
        ClusterMember[] members = _cluster.Staying;
        foreach (NodeEvicted evicted in EvictionRule.Decide(members, survey.Overdue, survey.Reports))
        {
            _cluster.Down(members.First(member => member.Address == evicted.Address));
            _unreachable.Remove(evicted.Address);
            _justEvicted.Add(evicted.Address);
            Announce(evicted);
        }
    }

    private static void Announce(NodeEvicted evicted)
    {
        string advice = evicted.Alive ? $" {NodeEvicted.Advice}." : "";
        string text = $"Evicted {evicted.Node}, because {evicted.Cause}.{advice}";
        Context.System.EventStream.Publish(new WorkerNote(Akka.Event.LogLevel.WarningLevel, evicted.Node, text));
        Context.System.EventStream.Publish(evicted);
    }

    private sealed record Tick;

    private sealed record Survey(HashSet<string> Overdue, Dictionary<string, string[]> Reports);
}
