using Akka.Cluster;
using LayoutFarm.Farm.Configuration;
using AkkaCluster = Akka.Cluster.Cluster;

namespace LayoutFarm.Farm.Cluster;

/// <summary>The cluster as one node sees it, and the <c>cluster</c> commands.</summary>
internal sealed class Membership(ActorSystem system)
{
    private readonly AkkaCluster _cluster = AkkaCluster.Get(system);

    public NodeAddress Self => NodeAddress.Of(_cluster.SelfAddress);

    /// <summary>None until this node has joined.</summary>
    public ClusterMember[] Members => [.. ClusterMember.Of(_cluster.State, _ => true)
        .OrderBy(member => member.Role)
        .ThenBy(member => member.Name, StringComparer.Ordinal)];

    /// <summary>Those that are not on their way out, the oldest first.</summary>
    public ClusterMember[] Staying => [.. ClusterMember
        .Of(_cluster.State, member => member.Status is not (MemberStatus.Down or MemberStatus.Exiting))
        .DistinctBy(member => member.Address)];

    public bool Joined => _cluster.State.Members.Count > 0;

    public ClusterMember? Active => Array.Find(Members, member => member.Active);

    public bool IsActive => Active?.Address == Self.ToString();

    /// <summary>False only if this node itself watches the other, and has stopped hearing from it.</summary>
    public bool Hears(ClusterMember member) => _cluster.FailureDetector.IsAvailable(AddressOf(member));

    public Address AddressOf(ClusterMember member) => AddressOf(NodeAddress.Parse(member.Address, member.Name));

    /// <summary>Keeps asking until one of them answers. This never founds a cluster.</summary>
    public void Seek(IEnumerable<NodeAddress> coordinators) =>
        _cluster.JoinSeedNodes(coordinators.Where(other => other != Self).Select(AddressOf));

    public void Found() => _cluster.Join(_cluster.SelfAddress);

    public void DownSelf() => _cluster.Down(_cluster.SelfAddress);

    public void Leave(ClusterMember member) => _cluster.Leave(AddressOf(member));

    public void Down(ClusterMember member) => _cluster.Down(AddressOf(member));

    public ClusterMember[] DownUnreachable()
    {
        ClusterMember[] unreachable = Array.FindAll(Members, member => !member.Reachable);
        Array.ForEach(unreachable, Down);
        return unreachable;
    }

    private Address AddressOf(NodeAddress endpoint) => _cluster.SelfAddress.WithHost(endpoint.Host).WithPort(endpoint.Port);
}
