using System.Diagnostics;

namespace LayoutFarm.Farm.Programs;

/// <summary>Linux ends a process when memory runs out. That should be a run's, and not its worker's.</summary>
internal static class OutOfMemoryKiller
{
    /// <summary>As a shell reports SIGKILL.</summary>
    public const int ExitCode = 128 + 9;

    public const string Cause = "it was killed, as the system does when memory runs out (exit code 137).";

    public static void DieFirstWithoutMemory(this Process process)
    {
        try
        {
            using var score = new FileStream($"/proc/{process.Id}/oom_score_adj", FileMode.Open, FileAccess.Write);
            score.Write("1000"u8);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has ended already, or this is not Linux.
        }
    }
}
