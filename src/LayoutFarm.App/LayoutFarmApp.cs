using System.CommandLine;
using System.Globalization;
using LayoutFarm.App;
using LayoutFarm.App.Commands.Farm;
using LayoutFarm.App.Commands.Local;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm;

/// <summary>The whole <c>layoutfarm</c> command line, for an executable of your own.</summary>
public static class LayoutFarmApp
{
    /// <summary>Runs a command as the tool would, with your methods beside the built-in ones. Call it once, from Main.</summary>
    /// <returns>The exit code.</returns>
    public static Task<int> RunAsync(string[] args, params SearchMethod[] methods)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        return JobHost.IsThisProcess
            ? JobHost.RunAsync(MethodCatalog.With(methods))
            : CommandRunner.RunAsync(() => Root(MethodCatalog.With(methods)), args);
    }

    private static RootCommand Root(IReadOnlyList<ISearchMethod> methods)
    {
        var root = new RootCommand("Finds facility layouts, and shows with statistics which method or layout is better.");
        Command[] commands =
        [
            SolveCommand.Create(methods),
            EditCommand.Create(methods),
            EvaluateCommand.Create(),
            DrawCommand.Create(),
            ImportCommand.Create(),
            MethodsCommand.Create(methods),
            CheckCommand.Create(methods),
            InitCommand.Create(),
            GenerateCommand.Create(),
            SchemaCommand.Create(methods),
            StatsCommand.Create(),
            .. FarmCommands.Create(methods),
        ];
        foreach (Command command in commands)
        {
            root.Add(command);
        }

        return root;
    }
}
