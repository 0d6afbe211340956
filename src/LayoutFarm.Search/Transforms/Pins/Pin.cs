namespace LayoutFarm.Search.Transforms.Pins;

/// <summary>A department that keeps the rectangle which it has in the layout to start from.</summary>
/// <param name="Id">The department's id.</param>
/// <param name="KeepsDoors">Whether its doors stay too. A machine's own doors always do.</param>
internal sealed record Pin(string Id, bool KeepsDoors = false);
