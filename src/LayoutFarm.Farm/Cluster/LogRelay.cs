using Akka.Cluster;
using Akka.Event;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using AkkaCluster = Akka.Cluster.Cluster;

namespace LayoutFarm.Farm.Cluster;

/// <summary>Carries the actors' log and the cluster's changes into the <see cref="NodeLog"/>.</summary>
internal sealed class LogRelay : ReceiveActor
{
    private readonly NodeLog _log;

    public LogRelay(NodeLog log)
    {
        _log = log;
        Receive<LogEvent>(Relay);
        Receive<WorkerNote>(note => log.Write(LevelOf(note), "farm", note.Text, note.Node));
        Receive<ClusterEvent.UnreachableMember>(change => Note(LogLevel.Warning, change.Member, "unreachable"));
        Receive<ClusterEvent.ReachableMember>(change => Note(LogLevel.Info, change.Member, "reachable again"));

        // A node that shuts down reports every member as removed.
        Receive<ClusterEvent.MemberRemoved>(_ => AkkaCluster.Get(Context.System).IsTerminated, _ => { });
        Receive<ClusterEvent.IMemberEvent>(change => Note(LogLevel.Info, change.Member, ClusterMember.StatusOf(change.Member)));
    }

    protected override void PreStart()
    {
        foreach (Type level in new[] { typeof(Info), typeof(Warning), typeof(Error), typeof(WorkerNote) })
        {
            Context.System.EventStream.Subscribe(Self, level);
        }

        if (Context.System.Settings.HasCluster)
        {
            Type[] changes = [typeof(ClusterEvent.IMemberEvent), typeof(ClusterEvent.IReachabilityEvent)];
            AkkaCluster.Get(Context.System).Subscribe(Self, ClusterEvent.InitialStateAsEvents, changes);
        }
    }

    private static LogLevel LevelOf(WorkerNote note) => note.Level switch
    {
        Akka.Event.LogLevel.DebugLevel => LogLevel.Debug,
        Akka.Event.LogLevel.InfoLevel => LogLevel.Info,
        _ => LogLevel.Warning,
    };

    private void Note(LogLevel level, Member member, string state)
    {
        string name = ClusterMember.NameOf(member);
        _log.Write(level, NodeLog.Cluster, $"{name} at {NodeAddress.Of(member.Address)} is {state}.", name);
    }

    private void Relay(LogEvent entry)
    {
        // Akka reports every failed connection at length. The farm's own lines say what follows from it.
        bool own = entry.LogClass?.Assembly == typeof(LogRelay).Assembly;
        LogLevel level = entry switch
        {
            Error when own || entry.LogSource.Contains("/user/", StringComparison.Ordinal) => LogLevel.Error,
            Warning when own => LogLevel.Warning,
            _ => own ? LogLevel.Info : LogLevel.Debug,
        };
        string cause = entry.Cause is null ? "" : $" ({entry.Cause.GetBaseException().Message})";
        _log.Write(level, own ? "farm" : "akka", $"{entry.Message}".Split('\n')[0] + cause);
    }
}
