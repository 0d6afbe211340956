using System.Collections.Concurrent;

namespace LayoutFarm.Farm.Threads;

/// <summary>The threads that search. They are no part of the thread pool, so heartbeats go out under full load.</summary>
internal sealed class SearchThreads : IDisposable
{
    private readonly BlockingCollection<Action> _queue = [];

    public SearchThreads(int count)
    {
        for (int thread = 0; thread < count; thread++)
        {
            new Thread(Serve) { Name = "search", IsBackground = true }.Start();
        }
    }

    /// <summary>Queues work, first come first served. It must not throw.</summary>
    public void Run(Action work) => _queue.Add(work);

    /// <summary>Lets the threads end once the queue is empty.</summary>
    public void Dispose() => _queue.CompleteAdding();

    private void Serve()
    {
        foreach (Action work in _queue.GetConsumingEnumerable())
        {
            work();
        }
    }
}
