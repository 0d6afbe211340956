using System.CommandLine;
using LayoutFarm.Cli;
using LayoutFarm.Cli.Commands.Farm;
using LayoutFarm.Cli.Commands.Local;

var root = new RootCommand("Finds facility layouts, and shows with statistics which method or layout is better.");
Command[] commands =
[
    SolveCommand.Create(),
    EvaluateCommand.Create(),
    DrawCommand.Create(),
    ImportCommand.Create(),
    MethodsCommand.Create(),
    InitCommand.Create(),
    SchemaCommand.Create(),
    StatsCommand.Create(),
    .. FarmCommands.All,
];
foreach (Command command in commands)
{
    root.Add(command);
}

return await CommandRunner.RunAsync(root, args);
