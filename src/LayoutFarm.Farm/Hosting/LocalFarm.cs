using System.Data.Common;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Hosting;

/// <summary>The actors of a whole cluster in this process, with their journal in a results folder and no socket open.</summary>
internal sealed class LocalFarm : IAsyncDisposable
{
    public const string JournalFile = "journal.db";

    /// <summary>A folder holds one study, so every version of its file draws on the same stored runs.</summary>
    public const string Study = "study";

    private readonly JournalStore _store;
    private readonly FarmSystem _system;
    private readonly IActorRef _supervisor;

    private LocalFarm(FarmSystem system, CoordinatorOptions options)
    {
        _store = options.Store;
        _system = system;
        Props supervisor = Props.Create(() => new CoordinatorSupervisor(options));
        _supervisor = system.Actors.ActorOf(supervisor, CoordinatorSupervisor.ActorName);
        Client = new InProcessClient(_supervisor, options.Methods);
    }

    public InProcessClient Client { get; }

    public static async Task<LocalFarm> OpenAsync(
        string folder, TimeSpan checkpointEvery, IReadOnlyList<ISearchMethod>? methods = null, bool allowsPrograms = false)
    {
        var store = new SqliteStore(Path.Combine(folder, JournalFile));
        try
        {
            if (!await store.TryHoldAsync())
            {
                throw new InputException(
                    folder, "another layoutfarm is running a study in this folder. Wait for it, or choose another with --out.");
            }
        }
        catch (DbException fault)
        {
            throw store.Complaint(fault);
        }

        FarmSystem system = await FarmSystem.StartAsync(store, configure: null);
        var options = new CoordinatorOptions(store, checkpointEvery, methods ?? MethodCatalog.All);
        return new LocalFarm(system, options with { AllowsPrograms = allowsPrograms });
    }

    public IActorRef AddWorker(WorkerOptions options) =>
        _system.Actors.ActorOf(Props.Create(() => new Worker(_supervisor, options)));

    public async ValueTask DisposeAsync()
    {
        await _system.DisposeAsync();
        _store.Dispose();
    }
}
