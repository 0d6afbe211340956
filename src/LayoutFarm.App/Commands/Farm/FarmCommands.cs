using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>The commands that run a farm or talk to one.</summary>
internal static class FarmCommands
{
    public static Command[] Create(IReadOnlyList<ISearchMethod> methods) =>
    [
        RunCommand.Create(methods),
        NodeCommand.Create(methods),
        SubmitCommand.Create(),
        StatusCommand.Create(),
        WatchCommand.Create(),
        .. SteerCommands.Create(),
        ResultsCommand.Create(),
        DeleteCommand.Create(),
        StoreCommand.Create(),
        TopCommand.Create(),
        ClusterCommand.Create(),
        ActorCommand.Create(),
        LogCommand.Create(),
    ];

    /// <summary>Sets the action. A refusal by the farm ends it with the farm's message and exit code 1.</summary>
    public static Command Doing(this Command command, Func<ParseResult, CancellationToken, Task<int>> action)
    {
        command.SetAction(async (parsed, cancellation) =>
        {
            try
            {
                return await action(parsed, cancellation);
            }
            catch (FarmException refused)
            {
                Output.Terminal.Error(refused.Message);
                return ExitCode.Failed;
            }
        });
        return command;
    }
}
