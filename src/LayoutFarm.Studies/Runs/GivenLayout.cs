using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>In place of a method, where a study only simulates a layout that it is given. Its one island has just that.</summary>
internal sealed class GivenLayout(Layout layout) : ISearchMethod
{
    public string Name => "given";

    public string Summary => "A layout that the study names.";

    public int Revision => 1;

    public IReadOnlyList<Setting> Settings => [];

    public bool IgnoresShapeLimits => layout is GridLayout;

    /// <summary>What a worker receives, and what tells its runs from those of another layout.</summary>
    public byte[] Encoded => field ??= LayoutCodec.Encode(layout);

    public string? Objection(Problem problem, MethodSettings settings) => null;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => Budget.Evaluations(1);

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task) => (_, _) => new Island(layout);

    private sealed class Island(Layout layout) : IIsland
    {
        public bool Finished => true;

        public double BestObjective => 0;

        public byte[] RunEpoch(byte[] migrants) => [];

        public Layout BestLayout() => layout;

        public void KeepIn(Archive archive)
        {
        }
    }
}
