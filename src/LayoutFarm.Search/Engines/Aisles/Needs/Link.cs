namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>What each unit of distance from one department to another costs, by their positions in the problem.</summary>
internal readonly record struct Link(int From, int To, double Weight)
{
    public int Other(int department) => department == From ? To : From;
}
