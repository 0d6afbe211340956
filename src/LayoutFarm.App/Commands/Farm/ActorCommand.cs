using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm actor hierarchy</c>: the actors of a coordinator's process.</summary>
internal static class ActorCommand
{
    private static readonly Option<string?> Start =
        new("--start") { HelpName = "PATH", Description = "The actor to start at. [default: /user]" };
    private static readonly Option<long?> Depth =
        SharedOptions.Whole("--depth", 0, int.MaxValue, "How many levels below it. [default: all]");

    public static Command Create() => new("actor", "Look at a coordinator's actors.")
    {
        ApiCall.Bind(new("hierarchy", "List the actors as a tree.") { Start, Depth }, async call =>
        {
            string start = Uri.EscapeDataString(call.Parsed.GetValue(Start) ?? "/user");
            string route = $"actors?start={start}&depth={call.Parsed.GetValue(Depth) ?? int.MaxValue}";
            return call.Print(await call.Farm.GetAsync<string[]>(route, call.Cancellation), PrintTree);
        }),
    };

    private static void PrintTree(string[] paths)
    {
        Terminal.Line(paths[0]);
        foreach (string path in paths.Skip(1))
        {
            string[] steps = path[paths[0].Length..].Split('/', StringSplitOptions.RemoveEmptyEntries);
            Terminal.Line(new string(' ', 2 * steps.Length) + steps[^1]);
        }
    }
}
