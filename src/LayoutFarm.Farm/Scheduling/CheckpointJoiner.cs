using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Collects the pieces that a ring's parts save on their own, until all have saved one and the same epoch.</summary>
internal sealed class CheckpointJoiner(int parts)
{
    private readonly List<CheckpointPiece> _pieces = [];

    /// <summary>The whole ring, if this piece completes an epoch.</summary>
    public Checkpoint? Add(CheckpointPiece piece)
    {
        _pieces.Add(piece);
        foreach (int epoch in _pieces.Where(held => !held.Final).Select(held => held.Saved.Epoch).Distinct().OrderDescending())
        {
            Checkpoint[] ring = [.. _pieces
                .Where(held => held.Final ? held.Saved.Epoch <= epoch : held.Saved.Epoch == epoch)
                .OrderBy(held => held.Part)
                .Select(held => held.Saved)];
            if (ring.Length == parts)
            {
                _pieces.RemoveAll(held => !held.Final && held.Saved.Epoch <= epoch);
                return new(epoch, ring.Max(part => part.Seconds), [.. ring.SelectMany(part => part.Islands)], Threads: parts)
                {
                    Best = Best([.. ring.Select(part => part.Best).OfType<IslandOutcome>()]),
                    Progress = ring.Average(part => part.Progress),
                };
            }
        }

        return null;
    }

    private static IslandOutcome? Best(IslandOutcome[] ofParts) => ofParts.MinBy(part => part.Objective) is { } best
        ? best with { Evaluations = ofParts.Sum(part => part.Evaluations), Finds = [.. ofParts.SelectMany(part => part.Finds)] }
        : null;
}
