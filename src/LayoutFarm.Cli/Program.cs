using System.CommandLine;
using LayoutFarm.Cli;
using LayoutFarm.Cli.Commands;

var root = new RootCommand("Finds facility layouts, and shows with statistics which method or layout is better.");
Command[] commands =
[
    SolveCommand.Create(),
    EvaluateCommand.Create(),
    DrawCommand.Create(),
    MethodsCommand.Create(),
    InitCommand.Create(),
];
Array.ForEach(commands, root.Add);
return await CommandRunner.RunAsync(root, args);
