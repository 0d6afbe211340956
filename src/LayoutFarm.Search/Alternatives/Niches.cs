namespace LayoutFarm.Search.Alternatives;

/// <summary>The best things so far of which no two are alike.</summary>
/// <param name="capacity">How many are kept.</param>
/// <param name="leastDifference">Two whose <see cref="Likeness.Difference"/> is smaller are alike.</param>
internal sealed class Niches<T>(int capacity, double leastDifference)
{
    private readonly List<(T Item, double Objective, double[] Profile)> _kept = [];

    /// <summary>The best first.</summary>
    public IReadOnlyList<T> Items => [.. _kept.Select(one => one.Item)];

    /// <summary>Nothing at or above this objective is taken.</summary>
    public double Bar => _kept.Count < capacity ? double.PositiveInfinity : _kept[^1].Objective;

    public bool HasRoom(double objective, double[] profile) =>
        objective < Bar && !_kept.Exists(one => one.Objective <= objective && AreAlike(one.Profile, profile));

    /// <summary>Takes a thing if there is room, in place of the worse ones that are like it.</summary>
    public void Add(T item, double objective, double[] profile)
    {
        if (HasRoom(objective, profile))
        {
            _kept.RemoveAll(one => AreAlike(one.Profile, profile));
            _kept.Insert(_kept.Count(one => one.Objective < objective), (item, objective, profile));
            _kept.RemoveRange(Math.Min(capacity, _kept.Count), Math.Max(0, _kept.Count - capacity));
        }
    }

    private bool AreAlike(double[] first, double[] second) => Likeness.Difference(first, second) < leastDifference;
}
