using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>One invocation of a command that talks to a coordinator.</summary>
internal sealed record ApiCall(ParseResult Parsed, FarmClient Farm, CancellationToken Cancellation)
{
    // Longer suits a slower machine, and is slower to say that no coordinator is there.
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(250);

    private static readonly Option<string?> Api = new("--api")
    {
        HelpName = "URL",
        Description = $"The coordinator; several with commas between. [default: LAYOUTFARM_API, or {ApiAddress.Default}]",
    };

    private static readonly Option<string?> Ca =
        new("--ca") { HelpName = "FILE", Description = "The farm's ca.crt, for HTTPS. [default: LAYOUTFARM_CA]" };

    private static readonly Option<bool> Insecure =
        new("--insecure") { Description = "Use plain HTTP to a coordinator with --insecure, even with a token." };
    private static readonly Option<bool> JsonOption = SharedOptions.Json();

    public static Argument<string> IdArgument { get; } =
        new("ID") { Description = "A study's id, as submit and status print it." };

    public string Id => Parsed.GetRequiredValue(IdArgument);

    public bool Json => Parsed.GetValue(JsonOption);

    /// <summary>Gives a command the options that lead to a coordinator, and an action that gets the connection.</summary>
    /// <param name="command">The command.</param>
    /// <param name="action">What it does.</param>
    /// <param name="waits">Whether it first gives a coordinator that is starting a moment to answer.</param>
    public static Command Bind(Command command, Func<ApiCall, Task<int>> action, Func<ParseResult, bool>? waits = null)
    {
        command.AddOptions([Api, Ca, Insecure, JsonOption]);
        return command.Doing(async (parsed, cancellation) =>
        {
            var clock = Stopwatch.StartNew();
            while (waits?.Invoke(parsed) == true && clock.Elapsed < StartPatience && await IsAbsentAsync(parsed, cancellation))
            {
                await Task.Delay(RetryAfter, cancellation);
            }

            using FarmClient farm = Connect(parsed);
            return await action(new ApiCall(parsed, farm, cancellation));
        });
    }

    /// <summary>An environment variable; an empty one counts as unset.</summary>
    public static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;

    /// <summary>Prints an answer as JSON if that was asked for, or else in words.</summary>
    public int Print<T>(T answer, Action<T> inWords)
    {
        if (Json)
        {
            Terminal.Json(JsonSerializer.SerializeToNode(answer, ApiJson.Options)!);
        }
        else
        {
            inWords(answer);
        }

        return ExitCode.Done;
    }

    /// <summary>It connects afresh, since the user's first node may have made the secrets meanwhile.</summary>
    private static async Task<bool> IsAbsentAsync(ParseResult parsed, CancellationToken cancellation)
    {
        try
        {
            using FarmClient farm = Connect(parsed);
            await farm.StatusAsync(cancellation);
            return false;
        }
        catch (FarmException refused)
        {
            return refused.Refusal == Refusal.Unavailable;
        }
    }

    private static bool IsExposed(Uri url) => url.Scheme == Uri.UriSchemeHttp && !NodeAddress.IsLoopback(url.IdnHost);

    private static FarmClient Connect(ParseResult parsed)
    {
        string? given = parsed.GetValue(Api);
        string? token = Variable(ApiToken.Variable);
        Uri[] coordinators = [.. (given ?? Variable("LAYOUTFARM_API") ?? ApiAddress.Default)
            .Split(',', StringSplitOptions.TrimEntries)
            .Select(url => ApiAddress.Parse(url, given is null ? "LAYOUTFARM_API" : Api.Name))];
        if (token is not null && !parsed.GetValue(Insecure) && coordinators.FirstOrDefault(IsExposed) is { } exposed)
        {
            throw new InputException(
                exposed.Authority, "the token would cross the network unencrypted. Use https://, or give --insecure.");
        }

        string? ca = parsed.GetValue(Ca) ?? Variable("LAYOUTFARM_CA");
        UserSecrets? user = parsed.GetValue(Insecure) ? null : UserSecrets.Own;
        return new FarmClient(coordinators, new(token, ca is null ? null : CertificateAuthority.Read(ca), user));
    }
}
