using System.CommandLine;
using LayoutFarm.Cli;
using LayoutFarm.Cli.Commands;
using LayoutFarm.Cli.Farming;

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
Array.ForEach(commands, root.Add);
return await CommandRunner.RunAsync(root, args);
