using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using LayoutFarm.App.Output;
using LayoutFarm.Text;

namespace LayoutFarm.App;

/// <summary>Runs a command line and turns every way it can end into a message and an <see cref="ExitCode"/>.</summary>
internal static partial class CommandRunner
{
    public static async Task<int> RunAsync(Func<RootCommand> root, string[] args)
    {
        using var stop = new CancellationTokenSource();
        try
        {
            string[] words = args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args;

            // A file's name may begin with @.
            ParseResult parsed = root().Parse(words, new() { ResponseFileTokenReplacer = null });
            RequireGoodUsage(parsed);
            using PosixSignalRegistration interrupt = Trap(PosixSignal.SIGINT), terminate = Trap(PosixSignal.SIGTERM);
            InvocationConfiguration bare = new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null };
            return await parsed.InvokeAsync(bare, stop.Token);

            // Only an asynchronous action gets the token and time to stop. Any other, and a second signal, ends at once.
            PosixSignalRegistration Trap(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = parsed.Action is AsynchronousCommandLineAction && !stop.IsCancellationRequested;
                _ = stop.CancelAsync();
            });
        }
        catch (InputException error)
        {
            return Fail(ExitCode.BadInput, error.Message);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            Terminal.Note("Stopped.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            bool debug = Environment.GetEnvironmentVariable("LAYOUTFARM_DEBUG") is { Length: > 0 };
            return Fail(ExitCode.Failed, debug ? error.ToString()
                : error is IOException or UnauthorizedAccessException or InvalidDataException ? error.Message
                : $"{error.Message} ({error.GetType().Name}; set LAYOUTFARM_DEBUG=1 for details)");
        }
    }

    private static void RequireGoodUsage(ParseResult parsed)
    {
        if (parsed.Action?.ClearsParseErrors == true)
        {
            return;
        }

        Command command = parsed.CommandResult.Command;
        string name = string.Join(' ', parsed.Tokens.Where(token => token.Type == TokenType.Command)
            .Select(token => token.Value).Prepend("layoutfarm"));

        // The parser takes a mistyped option for a file name, and would then complain of the real file name.
        IEnumerable<string> loose = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        string? cause = command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [[not '-', ..] typed, ..]
            ? Suggestion.Unknown(typed, $"a command of {name}", command.Subcommands.Select(known => known.Name))
            : loose.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } flag
            ? Suggestion.Unknown(flag.Split('=')[0], $"an option of {name}", command.Options.Select(option => option.Name))
            : parsed.Errors is [var first, ..] ? first.Message
            : null;
        if (cause is not null)
        {
            // A connection string that was not quoted, or is in the wrong place, arrives as stray words.
            cause = parsed.Tokens.Any(token => Password().IsMatch(token.Value))
                ? "These words cannot be read, and are not repeated since they hold a password. A store is one URL or file."
                : cause;
            throw new InputException($"{cause} See \"{name} --help\".");
        }
    }

    [GeneratedRegex(@"(password|pwd)\s*(=|$)|:[^\\/]*@", RegexOptions.IgnoreCase)]
    private static partial Regex Password();

    private static int Fail(int code, string message)
    {
        Terminal.Error(message);
        return code;
    }
}
