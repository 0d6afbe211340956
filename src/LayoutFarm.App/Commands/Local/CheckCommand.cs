using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm check</c>: whether a method gives the same run however the farm may run it.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string> ProblemPath = new("PROBLEM") { Description = "A problem file to try it on." };
    private static readonly Option<bool> Json = SharedOptions.Json();

    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        var command = new Command("check", "Check that a method repeats, and survives a checkpoint.") { ProblemPath };
        command.AddOptions([.. SearchOptions.All, EncodingOption.Flag, Json]);
        command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, methods, cancellation)));
        return command;
    }

    private static int Run(ParseResult parsed, IReadOnlyList<ISearchMethod> methods, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(ProblemPath);
        Problem problem = ProblemFile.Read(path, EncodingOption.Recoding(parsed));
        SearchTask task = SearchOptions.Read(parsed, methods, problem, path, threads: 1);
        RepeatCheck[] checks = task.Budget.TimeLimit is null
            ? RepeatCheck.Of(task, cancellation)
            : throw new InputException("--time", "no run against the clock repeats. Give --evaluations.");
        bool passed = checks.All(check => check.Fault is null);
        if (parsed.GetValue(Json))
        {
            Terminal.Json(JsonText.Map(
                ("method", task.Method.Name),
                ("passed", passed),
                ("checks", JsonText.List(checks, check => JsonText.Map(("check", check.Name), ("fault", check.Fault))))));
        }
        else
        {
            foreach (RepeatCheck check in checks)
            {
                Terminal.Line(check.Fault is null ? $"ok      {check.Name}." : $"FAILED  {check.Name}. {check.Fault}");
            }
        }

        return passed ? ExitCode.Done : ExitCode.Failed;
    }
}
