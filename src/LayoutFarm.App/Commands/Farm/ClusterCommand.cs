using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm cluster</c>: shows and changes which nodes belong to a cluster.</summary>
internal static class ClusterCommand
{
    private static readonly Argument<string> Node =
        new("NODE") { Description = "A node's name or HOST:PORT, as cluster show lists it." };
    private static readonly Argument<string> Address = new("HOST:PORT") { Description = "A coordinator of the cluster to join." };

    public static Command Create() => new("cluster", "Show and change a cluster's nodes, and who may use it.")
    {
        ApiCall.Bind(new("show", "List the nodes."), async call =>
            call.Print(await call.Farm.GetAsync<ClusterMember[]>("cluster", call.Cancellation), Show)),
        ApiCall.Bind(new("tail", "Follow nodes as they join, leave and fall silent."), call =>
            LogCommand.TailAsync(call, $"source={NodeLog.Cluster}")),
        ApiCall.Bind(new("join", "Have the standby coordinator at --api join a cluster.") { Address }, async call =>
            call.Print(await PostAsync(call, "join", Address), _ => Terminal.Line($"Joining {call.Parsed.GetValue(Address)}."))),
        Change(new("leave", "Have a node leave in good order; its process ends.") { Node }, Node, "is leaving"),
        Change(new("down", "Remove a node at once; if it is alive, it rejoins afresh.") { Node }, Node, "is down"),
        Change(new("down-unreachable", "Remove every unreachable node at once."), null, "is down"),
        CertificatesCommand.Create(),
        TokenCommand.Create(),
    };

    private static Command Change(Command command, Argument<string>? node, string outcome) => ApiCall.Bind(command, async call =>
        call.Print(await PostAsync(call, command.Name, node), members => Terminal.Line(members.Length == 0
            ? "No node is unreachable."
            : string.Join('\n', members.Select(member => $"{Where(member)} {outcome}.")))));

    private static string Where(ClusterMember member) =>
        member.Address == ClusterMember.DialsOut ? member.Name : $"{member.Name} at {member.Address}";

    private static Task<ClusterMember[]> PostAsync(ApiCall call, string verb, Argument<string>? node)
    {
        string target = node is null ? "" : $"/{Uri.EscapeDataString(call.Parsed.GetRequiredValue(node))}";
        return call.Farm.PostAsync<ClusterMember[]>($"cluster/{verb}{target}", call.Cancellation);
    }

    private static void Show(ClusterMember[] members) =>
        Terminal.Table(["node", "address", "role", "status", "build"], members.Select(Row));

    private static string[] Row(ClusterMember member) =>
    [
        member.Name,
        member.Address,
        member.Role == NodeRole.Coordinator && !member.Active ? "standby" : Keyword.Of(member.Role),
        member.Reachable ? member.Status : $"{member.Status}, unreachable",
        member.Build,
    ];
}
