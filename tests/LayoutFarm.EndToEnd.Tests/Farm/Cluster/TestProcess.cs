using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

// The cluster's tests spend much of their time waiting for a failure to be noticed, so they may outnumber the cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

internal static class TestProcess
{
    /// <summary>A test that waits for a process blocks a thread of the pool, which the actors of other tests need.</summary>
    [ModuleInitializer]
    public static void WidenThreadPool() => ThreadPool.SetMinThreads(Environment.ProcessorCount + 16, 1);

    /// <summary>Child processes live for seconds, too few to repay more than the least work of the compiler.</summary>
    [ModuleInitializer]
    public static void SpareTheCompiler()
    {
        Environment.SetEnvironmentVariable("DOTNET_TieredPGO", "0");
        Environment.SetEnvironmentVariable("DOTNET_TC_CallCountThreshold", "0x800");
        Environment.SetEnvironmentVariable("DOTNET_EnableWriteXorExecute", "0");
    }

    /// <summary>A shell's background job ignores Ctrl-C, and the processes that tests interrupt would inherit that.</summary>
    [ModuleInitializer]
    public static void HearInterrupts()
    {
        const int Interrupt = 2;
        if (!OperatingSystem.IsWindows())
        {
            SetHandler(Interrupt, handler: 0);
        }
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
