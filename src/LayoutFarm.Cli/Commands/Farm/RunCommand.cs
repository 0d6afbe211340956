using System.CommandLine;
using LayoutFarm.Cli.Options;
using LayoutFarm.Cli.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Planning;

namespace LayoutFarm.Cli.Commands.Farm;

/// <summary><c>layoutfarm run</c>: a whole farm in this process, for one study.</summary>
internal static class RunCommand
{
    private static readonly Option<long?> Threads = SharedOptions.Threads();
    private static readonly Option<bool> Json = SharedOptions.Json();

    private static readonly Option<string?> Checkpoint =
        new("--checkpoint") { HelpName = "60s", Description = "About how often long runs are saved. [default: 60s]" };

    public static Command Create() => new Command("run", "Run a study on this machine. Run it again to resume or extend it.")
    {
        StudyOptions.File, StudyOptions.Out, Threads, StudyOptions.Instances, Checkpoint, Json,
    }.Doing(RunAsync);

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        StudyBundle bundle = StudyOptions.Load(parsed);
        Study study = StudyFile.Read(bundle);
        TimeSpan checkpointEvery = parsed.GetValue(Checkpoint) is { } time
            ? Budget.ParseTime(time, Checkpoint.Name).TimeLimit!.Value
            : CheckpointCadence.DefaultInterval;
        string folder = StudyOptions.Folder(parsed);
        AtomicFile.MakeFolder(folder);

        await using LocalFarm farm = await LocalFarm.OpenAsync(folder, checkpointEvery);
        farm.AddWorker(new WorkerOptions(Environment.MachineName, parsed.ThreadCount(Threads)));
        try
        {
            await farm.Client.SubmitAsync(bundle, study, LocalFarm.Study, cancellation);
            StudyStatus ended = await StudyWatch.LocalAsync(farm.Client, LocalFarm.Study, cancellation);
            return await StudyOutcome.DeliverAsync(farm.Client, ended, folder, parsed.GetValue(Json), cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            Terminal.Note($"Stopped. Finished runs are stored in {folder}; the same command goes on from there.");
            return ExitCode.Interrupted;
        }
    }
}
