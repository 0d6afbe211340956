using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm submit</c>: sends a study, with the files that it names, to a cluster.</summary>
internal static class SubmitCommand
{
    private static readonly Option<bool> Wait =
        new("--wait") { Description = "Show progress, then fetch the results. --out implies it." };

    private static readonly Option<string?> Id = new("--id")
    {
        HelpName = "ID",
        Description = "Name the study. One of this id may grow by replicates or levels, and only what is new runs. "
            + "[default: from its files]",
    };

    private static readonly Option<bool> Replace =
        new("--replace") { Description = "Take the place of another study of this id, which is kept as an earlier edition." };

    private static readonly Option<long?> Priority = SharedOptions.Whole(
        "--priority", -SubmitStudy.HighestPriority, SubmitStudy.HighestPriority,
        "Of your own studies, the highest is served first. Submit again to change it. [default: 0]");

    public static Command Create() => ApiCall.Bind(
        new("submit", "Send a study to a cluster.")
        {
            StudyOptions.File, Wait, StudyOptions.Out, Id, Replace, Priority, StudyOptions.Instances, EncodingOption.Flag,
        },
        RunAsync,
        Waits);

    private static bool Waits(ParseResult parsed) => parsed.GetValue(Wait) || parsed.GetValue(StudyOptions.Out) is not null;

    private static async Task<int> RunAsync(ApiCall call)
    {
        (StudyBundle bundle, string? id) = Load(call.Parsed);
        bool wait = Waits(call.Parsed);
        string folder = StudyOptions.Folder(call.Parsed);
        if (wait)
        {
            AtomicFile.MakeFolder(folder);
        }

        StudyStatus study = await call.Farm.SubmitAsync(
            bundle, id, call.Cancellation, call.Parsed.GetValue(Replace), (int?)call.Parsed.GetValue(Priority));
        if (study.Outdated is not null)
        {
            Terminal.Note($"{study.Id} has finished and keeps its results, though {study.Outdated}. "
                + "To run it on today's methods, give it another --id.");
        }
        else if (study.Earlier > 0)
        {
            Terminal.Note($"{study.Id} keeps an edition that was replaced, or whose methods have changed. "
                + $"\"layoutfarm results {study.Id} --earlier {study.Earlier}\" fetches it.");
        }

        if (!wait)
        {
            return call.Print(study, submitted => Terminal.Line(submitted.Id));
        }

        Terminal.Note($"Submitted {study.Id}. It goes on if you stop waiting.");
        return await StudyOutcome.DeliverAsync(new(call.Farm, study, remote: true), folder, call.Json, call.Cancellation);
    }

    // A study's id comes from its files as they were saved. The coordinator cannot work that out from recoded ones.
    private static (StudyBundle Bundle, string? Id) Load(ParseResult parsed)
    {
        Recoding recoding = EncodingOption.Recoding(parsed);
        StudyBundle saved =
            StudyFile.Gather(parsed.GetRequiredValue(StudyOptions.File), parsed.GetValue(StudyOptions.Instances), recoding);
        StudyBundle bundle = StudyFile.Recode(saved, recoding);
        return (bundle, parsed.GetValue(Id) ?? (recoding.Encoding is null ? null : StudyId.Of(StudyFile.NameOf(bundle), saved)));
    }
}
