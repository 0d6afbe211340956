using LayoutFarm.Binary;

namespace LayoutFarm.Search.Contracts;

/// <summary>
/// One population or chain. Its course depends only on its task, its index and the migrants it receives, so a ring
/// gives the same result wherever its islands run.
/// </summary>
internal interface IIsland
{
    /// <summary>Whether the method's own stopping rule is met. The ring also stops an island whose budget is spent.</summary>
    bool Finished { get; }

    /// <summary>What the island minimises, for its best feasible layout; infinity until it has one.</summary>
    double BestObjective { get; }

    /// <summary>
    /// The objective of a better layout that still awaits its exact check. The trace reads this and the best objective whenever
    /// the island spends evaluations, after its first.
    /// </summary>
    double LiveObjective => double.PositiveInfinity;

    /// <summary>Whether it has a population to take a <see cref="TakeCensus"/> of. Its trace then samples that evenly.</summary>
    bool HasPopulation => false;

    /// <summary>
    /// Asked for between epochs and whenever the island spends evaluations; null before it has members. It counts the immigrants
    /// since the island was made or restored.
    /// </summary>
    Census? TakeCensus() => null;

    /// <summary>
    /// Searches for one epoch. Checkpoints and progress reports happen between epochs, so an epoch should take
    /// well under a second. The first epoch tries at least one layout.
    /// </summary>
    /// <param name="migrants">What the islands that send to it sent in the last epoch, end to end; it may be empty.</param>
    /// <returns>The migrants for each island that it sends to.</returns>
    byte[] RunEpoch(byte[] migrants);

    /// <summary>The best feasible layout so far, or else the attempt that came closest.</summary>
    Layout BestLayout();

    /// <summary>In a search for a front or for alternatives, all the layouts that it keeps.</summary>
    IReadOnlyList<Layout> Finds() => [];

    /// <summary>Figures that the method reports beside the cost of <see cref="BestLayout"/>.</summary>
    IReadOnlyList<Response> Responses() => [];

    /// <summary>Writes its state, or reads one. A new island that has read it goes on exactly as the writer would.</summary>
    void KeepIn(Archive archive);
}
