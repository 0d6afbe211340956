using System.Security.Cryptography;
using LayoutFarm.Binary;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Engines.Aisles;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

/// <summary>
/// A stored run is reused while its revision stands, so a revision must change when the results do, and only then. Whoever
/// changes both enters the new line here.
/// </summary>
public class RecordedResultsTests
{
    private const long Evaluations = 60_000;

    private static readonly Dictionary<string, (int Revision, string Digest)> Recorded = new()
    {
        ["plan"] = (121, "99d9a9de1ed3"),
        ["assignment"] = (122, "0fa95d77813b"),
        ["single-row"] = (120, "8a952534aea2"),
        ["slicing"] = (120, "e7be598021e6"),
        ["slicing-sizing"] = (121, "88a3ba8d25cc"),
        ["slicing-boxes"] = (121, "b6a9263abd85"),
        ["dissection"] = (121, "3d350655caee"),
        ["boxes"] = (121, "d53b7308de07"),
        ["aisles"] = (121, "275fc0a0ebd1"),
        ["snap"] = (120, "2149ac84d397"),
        ["risk"] = (121, "318050ea2dc4"),
    };

    private static readonly Problem Full = Plants.Open(12, free: 0, seed: 1);
    private static readonly Problem Roomy = Plants.Open(12, free: 0.2, seed: 1);
    private static readonly Problem Strips = MadePlants.WithAreas(new(30, 2), [8, 12, 10, 9, 7, 14], maxAspectRatio: 4);

    private static readonly Dictionary<string, Problem[]> Samples = new()
    {
        ["plan"] = [MadePlants.Squares(6, 5) with { Periods = [new([new("d0", "d5", 90)]), new([new("d1", "d4", 90)])] }],
        ["assignment"] = [MadePlants.Assignment(30)],
        ["single-row"] = [MadePlants.WithAreas(new(820, 1), [.. Enumerable.Range(1, 40).Select(area => (double)area)])],
        ["slicing"] = [Full, Strips],
        ["slicing-sizing"] = [Full],
        ["slicing-boxes"] = [Full, Roomy],
        ["dissection"] = [Full],
        ["boxes"] = [Roomy, Plants.Real(60, 0.2, seed: 1), MadePlants.Running(), AislePlants.Mixed(1) with { Travel = null }],
        ["aisles"] = [AislePlants.Mixed(1), AislePlants.Mixed(2) with { Snap = 0.1 }],
    };

    public static TheoryData<string> Routes => [.. RouteTable.All.Select(route => route.Name)];

    [Theory, MemberData(nameof(Routes))]
    public void A_route_has_a_new_revision_just_when_it_has_new_results(string route) => AssertRecorded(
        route, RouteTable.All.Single(one => one.Name == route).Revision, $"search={route}", Samples[route]);

    [Fact]
    public void So_has_rounding() => AssertRecorded("snap", Revisions.Snap, "", Roomy with { Snap = 0.1 });

    [Fact]
    public void So_has_the_pricing_of_risk() => AssertRecorded("risk", Revisions.RiskPricing, "lambda=1 cvarWeight=0.5",
        Roomy with { Flows = [.. Roomy.Flows.Select(flow => flow with { Amount = Quantity.Uniform(0, flow.Amount.Mean) })] });

    [Fact]
    public void A_run_has_the_revision_of_its_own_route() => Assert.All(RouteTable.All, route =>
    {
        SearchTask task = Trial.Task(Samples[route.Name][0], "auto", $"search={route.Name}");

        Assert.Equal(route.Name, task.Method.RouteOf(task));
        int most = route == RouteTable.Plan ? task.Method.Revision : route.Revision;
        Assert.InRange(task.Method.RevisionOf(task), route.Revision, most);
    });

    private static void AssertRecorded(string name, int revision, string settings, params Problem[] samples)
    {
        string digest = Convert.ToHexStringLower(SHA256.HashData(Bytes.Write(writer => Array.ForEach(samples, problem =>
        {
            var ring = new RingSegment(Trial.Task(problem, "auto", $"islands=1 {settings}", Evaluations));
            for (ring.Advance(); !ring.Finished; ring.Advance())
            {
                writer.Write(ring.Save()[0].Length);
            }

            ring.Outcomes()[0].Layout.Encode(writer);
            writer.Write(Trial.Task(problem, "auto", settings).Budget.EvaluationLimit!.Value);
        }))), 0, 6);
        (int Revision, string Digest) recorded = Recorded[name];

        Assert.True(recorded == (revision, digest),
            recorded.Revision == revision ? $"The results of {name} have changed, to {digest}. Raise its revision."
            : recorded.Digest == digest ? $"The results of {name} are as they were. Keep its revision."
            : $"Record [\"{name}\"] = ({revision}, \"{digest}\").");
    }
}
