using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Threading.Channels;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Has one part of a job done by a <see cref="JobHost"/> in a process of its own. If that dies, the run has failed and the
/// worker lives to say so.
/// </summary>
internal sealed class JobProcess(JobAssignment job, JobChannels channels)
{
    // Enough for a stack trace. A failed run keeps so much in the journal.
    private const int ErrorBytesKept = 1_500;
    private static readonly TimeSpan DrainPatience = TimeSpan.FromSeconds(1);

    private readonly Channel<IFarmData> _toSend = Channel.CreateUnbounded<IFarmData>();

    /// <inheritdoc cref="JobChannels.Deliver"/>
    public void Deliver(IFarmData message) => _toSend.Writer.TryWrite(message);

    /// <summary>Holds the calling thread until the process has ended.</summary>
    public void Run(IReadOnlyDictionary<string, Parcel> parcels, WorkerOptions options)
    {
        var clock = Stopwatch.StartNew();
        if (TryRun(parcels, options) is { } cause && !channels.Released.IsCancellationRequested)
        {
            var timing = new RunTiming(job.Nodes, DateTimeOffset.UtcNow - clock.Elapsed, clock.Elapsed.TotalSeconds, job.Parts);
            RunRecord[] runs = [.. job.Runs.Select(run => new RunRecord(run.Key, RunResult.Failed(cause), timing, null))];
            channels.Report(new JobDone(job.Job, runs) { Crashed = true });
        }

        _toSend.Writer.Complete();
    }

    /// <summary>This very command line, so that a user's own methods are there too.</summary>
    private static Process Start(WorkerOptions options)
    {
        string[] words = Environment.GetCommandLineArgs();
        bool viaDotnet = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        var start = new ProcessStartInfo(Environment.ProcessPath!, viaDotnet ? words : words[1..])
        {
            Environment = { [JobHost.Variable] = options.AllowsPrograms.ToString() },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        lock (ProcessGuard.Forking)
        {
            return Process.Start(start)!;
        }
    }

    /// <summary>Returns the cause if the process did not end in good order.</summary>
    private string? TryRun(IReadOnlyDictionary<string, Parcel> parcels, WorkerOptions options)
    {
        try
        {
            using Process process = Start(options);
            process.DieFirstWithoutMemory();
            using CancellationTokenRegistration release = channels.Released.Register(process.Kill);
            var errors = new PipeReader(process.StandardError.BaseStream, ErrorBytesKept, keepsEnd: true);
            _ = Task.Run(() => FeedAsync(process.StandardInput, parcels));
            bool ended = Relay(process.StandardOutput);
            process.WaitForExit();
            string said = Encoding.UTF8.GetString(errors.Finish(DrainPatience)).Trim();
            return ended ? null
                : process.ExitCode == OutOfMemoryKiller.ExitCode ? $"alone in a process, {OutOfMemoryKiller.Cause}"
                : $"alone in a process, it ended that with exit code {process.ExitCode}. {said}".Trim();
        }
        catch (Win32Exception fault)
        {
            return $"{options.Node} cannot start a process for it: {fault.Message}";
        }
    }

    private async Task FeedAsync(StreamWriter input, IReadOnlyDictionary<string, Parcel> parcels)
    {
        try
        {
            foreach ((string digest, Parcel parcel) in parcels)
            {
                JobPipe.Write(input, new ProblemChunk(digest, 0, parcel.Bytes.Length, parcel.Bytes));
            }

            JobPipe.Write(input, job);
            await foreach (IFarmData message in _toSend.Reader.ReadAllAsync())
            {
                JobPipe.Write(input, message);
            }
        }
        catch (Exception fault) when (fault is IOException or ObjectDisposedException)
        {
            // The process has ended, and its exit code says how.
        }
    }

    /// <summary>Passes on what the process says, and returns whether it got to its goodbye.</summary>
    private bool Relay(StreamReader output)
    {
        foreach (IFarmData message in JobPipe.Read(output))
        {
            if (message is WorkerLeaving)
            {
                return true;
            }

            if (message is LinkMessage link)
            {
                channels.Send(link);
            }
            else
            {
                channels.Report(message);
            }
        }

        return false;
    }
}
