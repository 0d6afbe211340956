using LayoutFarm.Farm.Messages;
using LayoutFarm.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Workers;

/// <summary>What a worker is called, and what it computes with.</summary>
internal sealed record WorkerOptions(string Node, int Threads)
{
    public IReadOnlyList<ISearchMethod> Methods { get; init; } = MethodCatalog.All;

    public bool AllowsPrograms { get; init; }

    /// <inheritdoc cref="Heartbeat.Process"/>
    public string Process { get; init; } = Guid.NewGuid().ToString("N");

    /// <summary>Empty in a local run, whose scheduler is of the same process.</summary>
    public string Build { get; init; } = "";

    /// <inheritdoc cref="Heartbeat.DialsOut"/>
    public bool DialsOut { get; init; }

    /// <summary>Whether its process is the command line, which can then be started again as a <see cref="JobProcess"/>.</summary>
    public bool CanStartItself { get; init; }

    /// <summary>Told whether the worker has a job in hand.</summary>
    public IdleClock Idle { get; init; } = new(TimeProvider.System);

    /// <summary>Only here does a worker come by a program, so it runs none unasked, whatever a scheduler sends it.</summary>
    public Recipe Unpack(RecipeRecord order, IReadOnlyDictionary<string, Parcel> parcels)
    {
        IReadOnlyList<ISearchMethod> methods = order.Objectives is { } objectives ? MethodCatalog.OfFronts(objectives) : Methods;
        ISearchMethod method = order.Layout is { } given ? new GivenLayout(LayoutCodec.Decode(given))
            : order.Program is null ? methods.Single(known => known.Name == order.Method)
            : AllowsPrograms ? parcels[order.Program].Program
            : throw new InvalidOperationException($"{Node} was not started with --allow-programs.");
        return order.ToRecipe(parcels[order.Problem].Problem, method);
    }
}
