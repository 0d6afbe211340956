using System.Runtime.InteropServices;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Workers;

/// <summary>All that the process of a <see cref="JobProcess"/> does.</summary>
internal static class JobHost
{
    /// <summary>Marks such a process. Its value says whether the worker allows programs.</summary>
    public const string Variable = "LAYOUTFARM_JOB_HOST";

    public static bool IsThisProcess => Environment.GetEnvironmentVariable(Variable) is not null;

    /// <summary>Returns the exit code once the job is done, or its worker is gone.</summary>
    public static async Task<int> RunAsync(IReadOnlyList<ISearchMethod> methods)
    {
        // A signal to the worker's whole group must leave this process the time to save its run.
        using PosixSignalRegistration interrupt = Ignore(PosixSignal.SIGINT), terminate = Ignore(PosixSignal.SIGTERM);
        WorkerMemory.LimitToFree();
        var options = new WorkerOptions("this worker", Threads: 1)
        {
            Methods = methods,
            AllowsPrograms = bool.Parse(Environment.GetEnvironmentVariable(Variable)!),
        };

        // Not the console's own, which a method may use too.
        var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 2 * Chunk.Size);
        using var input = new StreamReader(Console.OpenStandardInput());
        Console.SetOut(TextWriter.Null);
        var done = new TaskCompletionSource();
        var channels = new JobChannels(new(), Send, Send, CancellationToken.None);
        await await Task.WhenAny(done.Task, Task.Run(Listen));
        return 0;

        void Send(IFarmData message) => JobPipe.Write(output, message);

        void Listen()
        {
            Dictionary<string, Parcel> parcels = [];
            foreach (IFarmData message in JobPipe.Read(input))
            {
                if (message is ProblemChunk whole)
                {
                    parcels[whole.Digest] = new(whole.Bytes);
                }
                else if (message is JobAssignment job)
                {
                    var runner = new JobRunner(job, order => options.Unpack(order, parcels), channels);
                    new Thread(() => Work(runner)) { Name = "search", IsBackground = true }.Start();
                }
                else
                {
                    channels.Deliver(message);
                }
            }
        }

        void Work(JobRunner runner)
        {
            runner.Run();
            Send(new WorkerLeaving());
            done.SetResult();
        }
    }

    private static PosixSignalRegistration Ignore(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, context => context.Cancel = true);
}
