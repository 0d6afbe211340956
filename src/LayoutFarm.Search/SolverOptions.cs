using LayoutFarm.Search;

namespace LayoutFarm;

/// <summary>The choices that <see cref="Solver"/> makes for you unless you make them.</summary>
public sealed record SolverOptions
{
    /// <summary>A name from <c>layoutfarm methods</c>.</summary>
    public string Method { get; init; } = MethodCatalog.Default;

    /// <summary>The method's settings, written as for <c>--set</c>.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>The most threads to spread the islands over. Under an evaluation budget it changes no result.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
