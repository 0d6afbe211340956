using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Security;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm node</c>: a coordinator or a worker, until it is stopped.</summary>
internal static class NodeCommand
{
    private static readonly Option<string?> Config =
        new("--config") { HelpName = "FILE", Description = "A YAML file with these same settings. Flags override it." };

    private static readonly (NodeKey Key, Option Flag)[] Flags = [.. NodeSettings.Keys.Select(key => (key, Flag(key)))];

    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        var command = new Command("node", "Run a coordinator or a worker of a cluster.") { Config, EncodingOption.Flag };
        command.AddOptions(Flags.Select(flag => flag.Flag));
        return command.Doing((parsed, cancellation) => RunAsync(parsed, methods, cancellation));
    }

    private static Option Flag(NodeKey key) => key switch
    {
        { Value: "" } => new Option<bool>($"--{key.Name}") { Description = key.Help },
        { Name: "join" } => new Option<string[]>($"--{key.Name}") { HelpName = key.Value, Description = key.Help },
        _ => new Option<string>($"--{key.Name}") { HelpName = key.Value, Description = key.Help },
    };

    private static async Task<int> RunAsync(
        ParseResult parsed, IReadOnlyList<ISearchMethod> methods, CancellationToken cancellation)
    {
        var settings = new NodeSettings();
        if (parsed.GetValue(Config) is { } path)
        {
            settings.Load(path, EncodingOption.Recoding(parsed));
        }

        foreach ((NodeKey key, Option flag) in Flags)
        {
            if (parsed.GetResult(flag) is { Implicit: false, Tokens: var values })
            {
                settings.Set(
                    key.Name, values.Count == 0 ? "true" : string.Join(',', values.Select(value => value.Value)), flag.Name);
            }
        }

        var options = new NodeOptions(
            settings, UserSecrets.Own, ApiCall.Variable("LAYOUTFARM_STORE"), ApiCall.Variable(ApiToken.Variable))
        {
            OwnsProcess = true,
        };
        string?[] secrets = [options.Security.Token, options.Store?.Password, ApiCall.Variable("PGPASSWORD")];
        var log = new NodeLog([.. secrets.OfType<string>()], entry => Terminal.Note(entry.ToString()));
        await NodeHost.RunAsync(options, log, methods, TimeProvider.System, cancellation);
        return ExitCode.Done;
    }
}
