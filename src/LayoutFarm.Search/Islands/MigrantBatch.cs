namespace LayoutFarm.Search.Islands;

/// <summary>What a segment sends to another after an epoch.</summary>
/// <param name="Migrants">By the island that sent them, in bytes that only the method understands.</param>
/// <param name="Last">Whether the segment has stopped, so that nothing more should be awaited from it.</param>
internal sealed record MigrantBatch(IReadOnlyDictionary<int, byte[]> Migrants, bool Last)
{
    public static MigrantBatch Empty { get; } = new(new Dictionary<int, byte[]>(), Last: false);
}
