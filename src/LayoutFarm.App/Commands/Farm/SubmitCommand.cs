using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Formats.Files;
using LayoutFarm.Studies.Planning;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm submit</c>: sends a study, with the files that it names, to a cluster.</summary>
internal static class SubmitCommand
{
    private static readonly Option<bool> Wait =
        new("--wait") { Description = "Show progress, then fetch the results. --out implies it." };

    private static readonly Option<string?> Id = new("--id")
    {
        HelpName = "ID",
        Description = "Name the study. If the id exists, that study is revised and only what is new runs. "
            + "[default: from its files]",
    };

    public static Command Create() => ApiCall.Bind(
        new("submit", "Send a study to a cluster.") { StudyOptions.File, Wait, StudyOptions.Out, Id, StudyOptions.Instances },
        RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        StudyBundle bundle = StudyOptions.Load(call.Parsed);
        bool wait = call.Parsed.GetValue(Wait) || call.Parsed.GetValue(StudyOptions.Out) is not null;
        string folder = StudyOptions.Folder(call.Parsed);
        if (wait)
        {
            AtomicFile.MakeFolder(folder);
        }

        StudyStatus study = await call.Farm.SubmitAsync(bundle, call.Parsed.GetValue(Id), call.Cancellation);
        if (study.Outdated is not null)
        {
            Terminal.Note($"{study.Id} has finished and keeps its results, though {study.Outdated}. "
                + "To run it on today's methods, give it another --id.");
        }
        else if (study.Earlier > 0)
        {
            Terminal.Note($"{study.Id} does not reuse the runs of methods that have changed. "
                + $"\"layoutfarm results {study.Id} --earlier {study.Earlier}\" fetches those.");
        }

        if (!wait)
        {
            return call.Print(study, submitted => Terminal.Line(submitted.Id));
        }

        Terminal.Note($"Submitted {study.Id}. It goes on if you stop waiting.");
        study = await StudyWatch.RemoteAsync(call.Farm, study.Id, call.Cancellation);
        return await StudyOutcome.DeliverAsync(call.Farm, study, folder, call.Json, call.Cancellation);
    }
}
