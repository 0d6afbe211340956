using LayoutFarm.Search.Engines.Slicing.Chains;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

/// <summary>The cheapest members that keep their distance from each other, so that no family takes over early.</summary>
internal sealed class DiversePopulation(SlicingLandscape landscape)
{
    private readonly List<TreeIndividual> _members = [];

    /// <summary>The cheapest comes first.</summary>
    public IReadOnlyList<TreeIndividual> Members => _members;

    /// <summary>Takes a newcomer in place of all members near it, unless one of those is as cheap.</summary>
    /// <param name="newcomer">Who asks to come in.</param>
    /// <param name="size">The most members that there may be afterwards.</param>
    /// <param name="spacing">The <see cref="LayoutDistance.Distance"/> up to which two are near.</param>
    public bool Admit(TreeIndividual newcomer, int size, double spacing)
    {
        int rank = _members.Count(member => member.Cost <= newcomer.Cost);
        bool admitted = rank < size && !_members.Take(rank).Any(Near);
        if (admitted)
        {
            _members.RemoveAll(member => member.Cost > newcomer.Cost && Near(member));
            _members.Insert(rank, newcomer);
        }

        _members.RemoveRange(Math.Min(size, _members.Count), Math.Max(0, _members.Count - size));
        return admitted;

        bool Near(TreeIndividual member) => LayoutDistance.Of(landscape, member, newcomer).Distance <= spacing;
    }

    public void Restore(IEnumerable<TreeIndividual> members) => _members.AddRange(members);
}
