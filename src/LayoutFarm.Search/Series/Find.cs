using LayoutFarm.Binary;
using LayoutFarm.Layouts;

namespace LayoutFarm.Search.Series;

/// <summary>A feasible layout that a <see cref="Campaign"/> keeps.</summary>
/// <param name="Layout">With its doors.</param>
/// <param name="Values">Its objectives.</param>
internal sealed record Find(Layout Layout, double[] Values)
{
    /// <summary>Whether its surroundings have been searched.</summary>
    public bool Explored { get; set; }

    /// <summary>Whether the next island has yet to hear of it.</summary>
    public bool IsNews { get; set; } = true;

    public static Find[] KeptIn(Archive archive, IReadOnlyCollection<Find> finds) =>
        archive.Kept(finds, new(new RectangleLayout([]), []), own => new(archive.Kept(own.Layout)!, archive.Kept(own.Values))
        {
            Explored = archive.Kept(own.Explored),
            IsNews = archive.Kept(own.IsNews),
        });
}
