namespace LayoutFarm.Search.Islands;

/// <summary>What an island sends to the next one after an epoch.</summary>
/// <param name="Migrants">Bytes that only the method understands; may be empty.</param>
/// <param name="Last">Whether the sender has stopped, so that nothing more should be awaited from it.</param>
internal sealed record MigrantBatch(byte[] Migrants, bool Last);
