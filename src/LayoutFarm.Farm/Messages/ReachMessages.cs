using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Asks a node which others it does not hear.</summary>
[MessagePackObject]
internal sealed record ReachQuery : IFarmData;

/// <summary>Their addresses, as <c>HOST:PORT</c>.</summary>
[MessagePackObject]
internal sealed record ReachReport([property: Key(0)] string[] Unheard) : IFarmData;

/// <summary>Published when the active coordinator puts a node out of the cluster.</summary>
/// <param name="Node">Its name.</param>
/// <param name="Address">As <c>HOST:PORT</c>.</param>
/// <param name="Cause">A clause that names what could not be reached.</param>
/// <param name="Alive">Whether it still answered the coordinator, so that it will come back and meet the same fate.</param>
internal sealed record NodeEvicted(string Node, string Address, string Cause, bool Alive)
{
    public const string Advice =
        "Every node must reach every other: open the port, see --host and --bind, or start a worker with --dial-out";
}
