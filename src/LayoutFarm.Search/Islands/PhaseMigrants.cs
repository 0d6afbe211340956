using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>Neighbours change phases in different epochs, so migrants carry the phase that they are meant for.</summary>
internal static class PhaseMigrants
{
    /// <summary>Runs an epoch with the migrants of one phase alone, and marks those that it sends.</summary>
    public static byte[] RunEpoch(this IIsland search, byte phase, byte[] migrants)
    {
        byte[] sent = search.RunEpoch(migrants.Length > 0 && migrants[0] == phase ? migrants[1..] : []);
        return sent.Length > 0 ? [phase, .. sent] : [];
    }
}
