namespace LayoutFarm.Farm.Threads;

/// <summary>Keeps planning and analysis, which can take seconds, off the threads that carry heartbeats.</summary>
internal static class DedicatedThread
{
    public static Task<T> Run<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
