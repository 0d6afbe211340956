using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Methods.Uncertainty;

/// <summary>
/// Designs for the mean, and then again and again for the average tangent of the layouts so far. One tangent alone would
/// swing between layouts that each guard against the other's risk.
/// </summary>
/// <param name="steps">The searches, each still for the problem as it is.</param>
/// <param name="judge">The tangent at a layout; null if that is not feasible.</param>
/// <param name="staying">The tangent at staying put, where that is possible.</param>
/// <param name="meter">The island's budget.</param>
internal sealed class LinearisedRiskIsland(
    SearchTask[] steps, Func<Layout, RiskTangent?> judge, Lazy<RiskTangent?> staying, BudgetMeter meter)
    : IIsland
{
    private readonly List<(Layout Layout, RiskTangent? Tangent)> _found = [];

    public bool Finished => _found.Count == steps.Length;

    public double BestObjective => Best([])?.Objective ?? double.PositiveInfinity;

    private NestedSearch Search => field ??= new(NextTask, meter);

    private RiskTangent[] Tangents => [.. _found.Select(found => found.Tangent).OfType<RiskTangent>()];

    public byte[] RunEpoch(byte[] migrants)
    {
        if (Search.Advance() is [var layout, ..])
        {
            _found.Add((layout, judge(layout)));
        }

        return [];
    }

    public Layout BestLayout()
    {
        Layout[] unfinished = Search.Layouts();
        return Best(unfinished.Select(judge))?.Layout ?? _found.Select(found => found.Layout).Concat(unfinished).First();
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_found.Count);
        foreach ((Layout Layout, RiskTangent? Tangent) found in _found)
        {
            found.Layout.Encode(writer);
        }

        Search.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            Layout layout = LayoutCodec.Decode(reader);
            _found.Add((layout, judge(layout)));
        }

        Search.Restore(reader);
    }

    private RiskTangent? Best(IEnumerable<RiskTangent?> others) =>
        others.Prepend(staying.Value).Concat(Tangents).OfType<RiskTangent>().MinBy(tangent => tangent.Objective);

    private SearchTask NextTask()
    {
        SearchTask task = steps[_found.Count];
        return Tangents is [_, ..] tangents ? task with { Problem = RiskTangent.Design(task.Problem, tangents) } : task;
    }
}
