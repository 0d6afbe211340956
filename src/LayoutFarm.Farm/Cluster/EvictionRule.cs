using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Cluster;

/// <summary>
/// Which nodes the active coordinator puts out of the cluster. Akka's split-brain resolver would put out both ends of a broken
/// link, whatever their roles. No vote is needed here, since only the holder of the store's lock can coordinate.
/// </summary>
internal static class EvictionRule
{
    private const int MostLinksNamed = 2;

    public static NodeEvicted Silent(ClusterMember member) =>
        new(member.Name, member.Address, $"nothing answers at {member.Address}", Alive: false);

    /// <param name="members">Every node, the oldest first.</param>
    /// <param name="overdue">The addresses of those that have been unreachable for long enough.</param>
    /// <param name="reports">For each node that answered the coordinator, the addresses that it does not hear.</param>
    public static List<NodeEvicted> Decide(
        IReadOnlyList<ClusterMember> members, IReadOnlySet<string> overdue, IReadOnlyDictionary<string, string[]> reports)
    {
        ClusterMember[] others = [.. members.Where(member => !member.Active)];
        List<NodeEvicted> evicted = [.. others
            .Where(member => overdue.Contains(member.Address) && !reports.ContainsKey(member.Address))
            .Select(Silent)];
        List<Link> broken =
        [
            .. from observer in members
               from address in reports.GetValueOrDefault(observer.Address, [])
               join subject in members on address equals subject.Address
               where reports.ContainsKey(address) && (overdue.Contains(address) || (subject.Active && overdue.Count > 0))
               select new Link(observer, subject),
        ];

        // As few as will mend every link: the node with the most first, and among equals the newest.
        while (broken.Count > 0)
        {
            ClusterMember node = others.Reverse().MaxBy(member => broken.Count(link => link.Touches(member)))!;
            IEnumerable<Link> own = broken.Where(link => link.Touches(node)).OrderBy(link => link.Subject != node);
            evicted.Add(new(node.Name, node.Address, string.Join(", and ", own.Take(MostLinksNamed)), Alive: true));
            broken.RemoveAll(link => link.Touches(node));
        }

        return evicted;
    }

    private sealed record Link(ClusterMember Observer, ClusterMember Subject)
    {
        public bool Touches(ClusterMember member) => member == Observer || member == Subject;

        public override string ToString() => $"{Observer.Name} cannot reach {Subject.Name} at {Subject.Address}";
    }
}
