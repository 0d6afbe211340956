namespace LayoutFarm.Search.Contracts;

/// <summary>A named figure of a run, such as <c>cost</c>. It becomes a column of <c>runs.csv</c>.</summary>
internal readonly record struct Response(string Name, double Value)
{
    public const string Cost = "cost";
}
