using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm status</c>: how far studies have come, and why any is waiting.</summary>
internal static class StatusCommand
{
    /// <summary>How many of the studies that have ended are listed: about a screen.</summary>
    private const int Recent = 20;

    private static readonly Argument<string?> Id = new("ID")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"A study. [default: those that are running or paused, and the last {Recent} to end]",
    };

    private static readonly Option<bool> All = new("--all") { Description = "List every study." };

    public static Command Create() =>
        ApiCall.Bind(new("status", "Show how far a cluster's studies have come.") { Id, All }, RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        if (call.Parsed.GetValue(Id) is { } id)
        {
            return call.Print(await call.Farm.StudyAsync(id, call.Cancellation), study =>
            {
                Print([study], study.Trouble);
                PrintFailures(study);
            });
        }

        FarmStatus farm = await call.Farm.StatusAsync(call.Cancellation);
        StudyStatus[] older = call.Parsed.GetValue(All) ? [] : [.. farm.Studies
            .Where(study => study.State is not (StudyState.Running or StudyState.Paused))
            .OrderByDescending(study => study.Changed)
            .Skip(Recent)];
        call.Print(farm.Studies.Except(older).ToArray(), studies => Print(studies, farm.Trouble));
        if (older.Length > 0)
        {
            Terminal.Note($"--all also lists the {Figure.Whole(older.Length)} that ended earlier.");
        }

        return ExitCode.Done;
    }

    private static void PrintFailures(StudyStatus study)
    {
        if (study.Failures.Count == 0)
        {
            return;
        }

        Terminal.Line();
        Terminal.Table(["run", "worker", "state", "cause"], study.Failures.Select(run =>
            (string[])[$"{run.Method} #{run.Replicate}", run.Worker, run.Retrying ? "retrying" : "failed", run.Cause]));
        if (study.Runs.Failed - study.Failures.Count(run => !run.Retrying) is > 0 and var more)
        {
            Terminal.Line($"and {Figure.Whole(more)} more, which \"layoutfarm results {study.Id}\" lists");
        }
    }

    private static void Print(StudyStatus[] studies, string? trouble)
    {
        if (studies is [])
        {
            Terminal.Line("No study has been submitted.");
        }
        else
        {
            StudyStatusText.PrintTable(studies);
        }

        if (trouble is not null)
        {
            Terminal.Line(StudyStatusText.Trouble(trouble));
        }
    }
}
