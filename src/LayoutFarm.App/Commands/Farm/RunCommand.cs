using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm run</c>: a whole farm in this process, for one study.</summary>
internal static class RunCommand
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(500);

    private static readonly Option<long?> Threads = SharedOptions.Threads();
    private static readonly Option<bool> Json = SharedOptions.Json();

    private static readonly Option<string?> Checkpoint =
        new("--checkpoint") { HelpName = "60s", Description = "About how often long runs are saved. [default: 60s]" };

    public static Command Create(IReadOnlyList<ISearchMethod> methods) =>
        new Command("run", "Run a study on this machine. Run it again to resume or extend it.")
        {
            StudyOptions.File, StudyOptions.Out, Threads, StudyOptions.Instances, EncodingOption.Flag, Checkpoint,
            ProgramOptions.Allow, Json,
        }.Doing((parsed, cancellation) => RunAsync(parsed, methods, cancellation));

    private static async Task<int> RunAsync(
        ParseResult parsed, IReadOnlyList<ISearchMethod> methods, CancellationToken cancellation)
    {
        StudyBundle bundle = StudyOptions.Load(parsed);
        Study study = StudyFile.Read(bundle, methods);
        ProgramOptions.RequireAllowed(parsed, study.Cells.Select(cell => cell.Recipe.Program), bundle.FileName);
        bool allowed = parsed.GetValue(ProgramOptions.Allow);
        TimeSpan checkpointEvery = parsed.GetValue(Checkpoint) is { } time
            ? Budget.ParseTime(time, Checkpoint.Name).TimeLimit!.Value
            : CheckpointCadence.DefaultInterval;
        int threads = parsed.ThreadCount(Threads);
        string folder = StudyOptions.Folder(parsed);
        AtomicFile.MakeFolder(folder);

        await using LocalFarm farm =
            await PatientlyAsync(() => LocalFarm.OpenAsync(folder, checkpointEvery, methods, allowed), cancellation);
        try
        {
            var submission = new SubmitStudy(LocalFarm.Study, bundle, study) { Afresh = true, Replace = true };
            StudyStatus submitted =
                await PatientlyAsync(() => SubmitAsync(farm.Client, submission, folder, cancellation), cancellation);
            farm.AddWorker(new WorkerOptions(Environment.MachineName, threads) { Methods = methods, AllowsPrograms = allowed });
            var watch = new StudyWatch(farm.Client, submitted, remote: false);
            return await StudyOutcome.DeliverAsync(watch, folder, parsed.GetValue(Json), cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            bool saved = await farm.Client.StopRunsAsync() && !study.HasPrograms;
            string stored = saved ? "Finished runs and those under way are" : "Finished runs are";
            Terminal.Note($"Stopped. {stored} stored in {folder}; the same command goes on from there.");
            return ExitCode.Interrupted;
        }
    }

    /// <summary>Says why stored runs will be done again, and keeps the results of those that no build can repeat now.</summary>
    private static async Task<StudyStatus> SubmitAsync(
        InProcessClient farm, SubmitStudy submission, string folder, CancellationToken cancellation)
    {
        bool known = (await farm.StatusAsync(cancellation)).Studies.Any(study => study.Id == submission.Id);
        StudyStatus? before = known ? await farm.InspectAsync(submission.Id, cancellation) : null;
        if (before?.Outdated is { } changes)
        {
            Terminal.Note($"{changes}. Runs of different revisions are never compared, so such runs are done afresh.");
            await ArchiveAsync(farm, submission.Id, folder, cancellation);
        }
        else if (before?.Cause is { } cause)
        {
            Terminal.Note($"The study had failed, and is submitted again. {cause}");
        }

        return await farm.SubmitAsync(submission, cancellation);
    }

    private static async Task ArchiveAsync(InProcessClient farm, string id, string folder, CancellationToken cancellation)
    {
        try
        {
            RenderedResults old = await farm.ResultsAsync(id, cancellation);
            Terminal.Note($"The earlier results are in {new ResultFolder(folder).Archive(old.Files)}.");
        }
        catch (FarmException damaged) when (damaged.Refusal == Refusal.Conflict)
        {
            Terminal.Note($"The earlier results cannot be written again. {damaged.Message}");
        }
    }

    /// <summary>Tries again for as long as another program has the journal locked.</summary>
    private static async Task<T> PatientlyAsync<T>(Func<Task<T>> attempt, CancellationToken cancellation)
    {
        for (bool told = false; ; told = true, await Task.Delay(RetryAfter, cancellation))
        {
            try
            {
                return await attempt();
            }
            catch (FarmException refused) when (refused.Locked)
            {
                if (!told)
                {
                    Terminal.Note($"{refused.Message} Waiting until it lets go.");
                }
            }
        }
    }
}
