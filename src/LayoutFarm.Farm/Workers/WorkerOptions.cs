using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Workers;

/// <summary>What a worker is called, and what it computes with.</summary>
internal sealed record WorkerOptions(string Node, int Threads)
{
    public IReadOnlyList<ISearchMethod> Methods { get; init; } = MethodCatalog.All;
}
