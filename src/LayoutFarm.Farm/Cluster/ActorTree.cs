namespace LayoutFarm.Farm.Cluster;

/// <summary>The actors of this node.</summary>
internal static class ActorTree
{
    public static IActorRef? Find(ActorSystem system, string path) => path
        .Split('/', StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(
            (IActorRef?)((ExtendedActorSystem)system).Provider.RootGuardian,
            (parent, name) => Children(parent).FirstOrDefault(child => child.Path.Name == name));

    /// <summary>The paths of an actor and of its descendants down to a depth, each parent before its children.</summary>
    public static IEnumerable<string> Paths(IActorRef actor, int depth) => Children(depth > 0 ? actor : null)
        .OrderBy(child => child.Path.Name, StringComparer.Ordinal)
        .SelectMany(child => Paths(child, depth - 1))
        .Prepend(actor.Path.ToStringWithoutAddress());

    private static IEnumerable<IActorRef> Children(IActorRef? actor) => (actor as ActorRefWithCell)?.Children ?? [];
}
