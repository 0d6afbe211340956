using Akka.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Cluster;

/// <summary>A node as <c>cluster show</c> lists it. Its name and build travel in the cluster's gossip, as roles.</summary>
/// <param name="Name">From <c>--name</c>.</param>
/// <param name="Address">As <c>HOST:PORT</c>.</param>
/// <param name="Role">Coordinator or worker.</param>
/// <param name="Status">Akka's word: joining, up, leaving, down and so on.</param>
/// <param name="Reachable">Whether every node that watches it hears from it.</param>
/// <param name="Active">Whether it is the oldest coordinator, which runs the studies.</param>
/// <param name="Build">Its <see cref="BuildStamp"/>.</param>
internal sealed record ClusterMember(
    string Name, string Address, NodeRole Role, string Status, bool Reachable, bool Active, string Build)
{
    /// <summary>The address of a worker that has none.</summary>
    public const string DialsOut = "dials out";

    private const string NameRole = "name-";
    private const string BuildRole = "build-";

    public static string[] RolesOf(NodeRole role, string name, string build) =>
        [Keyword.Of(role), NameRole + name, BuildRole + build];

    public static string NameOf(Member member) => Tag(member, NameRole);

    // No keyword: scripts read "weaklyup", without a hyphen.
    public static string StatusOf(Member member) => member.Status.ToString().ToLowerInvariant();

    /// <summary>The members that pass a test, the oldest first.</summary>
    public static ClusterMember[] Of(ClusterEvent.CurrentClusterState state, Func<Member, bool> which)
    {
        Member? oldest = state.Members.Where(IsCoordinator).Order(Member.AgeOrdering).FirstOrDefault();
        return [.. state.Members
            .Where(which)
            .Order(Member.AgeOrdering)
            .Select(member => new ClusterMember(
                NameOf(member),
                NodeAddress.Of(member.Address).ToString(),
                IsCoordinator(member) ? NodeRole.Coordinator : NodeRole.Worker,
                StatusOf(member),
                !state.Unreachable.Contains(member),
                member.Equals(oldest),
                Tag(member, BuildRole)))];
    }

    private static bool IsCoordinator(Member member) => member.HasRole(Keyword.Of(NodeRole.Coordinator));

    private static string Tag(Member member, string prefix) =>
        member.Roles.FirstOrDefault(role => role.StartsWith(prefix, StringComparison.Ordinal))?[prefix.Length..] ?? "";
}
