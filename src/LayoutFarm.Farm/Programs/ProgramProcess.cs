using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Programs;

/// <summary>How a program ended.</summary>
/// <param name="ExitCode">Null if it had to be stopped.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Flooded">Whether it printed more than is kept.</param>
/// <param name="LastErrors">The end of its standard error.</param>
internal sealed record ProgramEnd(int? ExitCode, byte[] Output, bool Flooded, string LastErrors)
{
    /// <summary>Whether it went on beyond a budget of time. <see cref="Output"/> then ends where the budget did.</summary>
    public bool OutOfTime { get; init; }
}

/// <summary>Starts a program in a folder of its own, feeds it, collects what it prints, and leaves nothing behind.</summary>
internal static class ProgramProcess
{
    public const int MostOutputBytes = 64 << 20;

    // Enough for a stack trace. Every failed run keeps so much in the journal.
    private const int ErrorBytesKept = 1_500;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    // Only a process that has escaped the guard can hold the pipes open for longer.
    private static readonly TimeSpan DrainPatience = TimeSpan.FromSeconds(5);

    /// <exception cref="InputException">It cannot be started.</exception>
    public static ProgramEnd Run(OutsideProgram program, byte[] input, Budget budget, CancellationToken cancellation)
    {
        using var guard = new ProcessGuard();
        ProgramFolder.Fill(guard.Folder, program);
        using Process process = Start(guard, program);
        var output = new PipeReader(process.StandardOutput.BaseStream, MostOutputBytes, keepsEnd: false);
        var errors = new PipeReader(process.StandardError.BaseStream, ErrorBytesKept, keepsEnd: true);
        BudgetClock? time = budget.TimeLimit is { } limit ? new(limit) : null;
        using var feeder = new PipeFeeder(process.StandardInput.BaseStream, input, timed: time is not null);

        TimeSpan timeout = program.Timeout(budget);
        var clock = Stopwatch.StartNew();
        bool exited;
        do
        {
            exited = process.WaitForExit(Poll);

            // If it has ended since the last look, nothing shows that it was late.
            if (!exited || time?.PrintedInTime is not null)
            {
                time?.Look(clock.Elapsed, feeder.StartUp(clock.Elapsed), output.Count);
            }
        }
        while (!exited && !output.Overflowed && !cancellation.IsCancellationRequested && clock.Elapsed < timeout
            && time?.IsOver != true);

        guard.EndAll(process);
        cancellation.ThrowIfCancellationRequested();
        byte[] printed = output.Finish(DrainPatience)[..(time?.PrintedInTime ?? Index.End)];
        string text = Encoding.UTF8.GetString(errors.Finish(DrainPatience)).Replace(guard.Folder, ".").Trim();
        return new(exited ? process.ExitCode : null, printed, output.Overflowed, errors.Overflowed ? $"...{text}" : text)
        {
            OutOfTime = time?.PrintedInTime is not null && (exited || time.IsOver),
        };
    }

    private static Process Start(ProcessGuard guard, OutsideProgram program)
    {
        string executable = SearchPaths.OfThisProcess.Find(program.Command[0], guard.Folder) ?? throw new InputException(
            $"there is no program {program.Command[0]} on this worker's PATH or among the program's files.");
        var start = new ProcessStartInfo(executable, program.Command.Skip(1))
        {
            WorkingDirectory = guard.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        ProgramEnvironment.Set(start.Environment, guard.Folder);
        try
        {
            return guard.Start(start);
        }
        catch (Win32Exception fault)
        {
            string cause = new Win32Exception(fault.NativeErrorCode).Message;
            throw new InputException($"{program.Command[0]} cannot be started: {cause}.");
        }
    }
}
