using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class EvaluateCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public EvaluateCommandTests()
    {
        // Keeping b beside a costs less on average. Keeping it beside c has the lower risk.
        _folder.Write("plant.yaml", """
            site: {width: 4, height: 1}
            departments: [{id: a, area: 1}, {id: b, area: 1, moveCost: {distribution: normal, mean: 4, sd: 3}}, {id: c, area: 1}]
            current: [{id: b, x: 3, y: 0, width: 1, height: 1}]
            horizon: 3
            changeTime: {distribution: uniform, min: 0.9, max: 1.1}
            flows: [{from: a, to: b, amount: {distribution: normal, mean: 50, sd: 1}}]
            products: [{id: p, route: [b, c], demand: {distribution: triangular, min: 0, mode: 0, max: 120}}]
            """);
        Place("lean.json", b: 1);
        Place("safe.json", b: 2);
        Place("broken.json", b: 2.5);

        void Place(string file, double b) => _folder.Write(file, FormattableString.Invariant($$"""
            {"departments": [{"id": "a", "x": 0, "y": 0, "width": 1, "height": 1},
                             {"id": "b", "x": {{b}}, "y": 0, "width": 1, "height": 1},
                             {"id": "c", "x": 3, "y": 0, "width": 1, "height": 1}]}
            """));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Layouts_are_compared_on_mean_and_on_risk()
    {
        JsonNode result = Tool.Run(_folder.Root, "evaluate", "plant.yaml", "safe.json", "lean.json", "--json").Succeeded().Json;

        Assert.Equal([284.0, 264.0], result["layouts"].AsArray().Select(layout => (double)layout["totalCost"]));
        Assert.Equal(("lean.json", "safe.json"), ((string)result["pairs"][0]["first"], (string)result["pairs"][0]["second"]));
        Assert.InRange(-20, (double)result["pairs"][0]["mean"]["low"], (double)result["pairs"][0]["mean"]["high"]);
        Assert.Equal(
            "The mean cost is significantly lowest for lean.json. The CVaR95 is significantly lowest for safe.json.",
            (string)result["conclusion"]);
    }

    [Fact]
    public void An_infeasible_layout_is_named_and_left_out()
    {
        string output =
            Tool.Run(_folder.Root, "evaluate", "plant.yaml", "broken.json", "lean.json", "safe.json").Exited(3).Output;

        Assert.Contains("broken.json is not feasible, so it is not compared:\n  overlap:", output);
        Assert.Contains("lean.json - safe.json", output);
        Assert.DoesNotContain("broken.json -", output);
    }

    [Fact]
    public void A_grid_layout_does_not_win_against_rectangles_by_ignoring_shape_limits()
    {
        _folder.Write("row.yaml", """
            site: {width: 4, height: 1}
            departments: [{id: a, area: 1, minSide: 1}, {id: b, area: 1}, {id: c, area: 1}]
            flows: [{from: a, to: c, amount: 1}]
            """);
        _folder.Write("grid.json", """{"cells": [["a", "c", "b", null]]}""");

        Assert.Contains(
            "No layout is named the best, because grid layouts do not honour the shape limits",
            Tool.Run(_folder.Root, "evaluate", "row.yaml", "lean.json", "grid.json").Succeeded().Output);
    }

    [Fact, Long]
    public void The_simulation_gives_the_same_bytes_at_every_vector_width() =>
        AssertSameAtEveryWidth("evaluate", "plant.yaml", "lean.json", "safe.json", "--samples", "1001", "--json");

    [Fact, Long]
    public void A_risk_search_gives_the_same_bytes_at_every_vector_width() => AssertSameAtEveryWidth(
        "solve", Repository.File("examples/rival-products/plant.yaml"), "--set", "cvarWeight=0.7", "--set", "lambda=0.2",
        "--evaluations", "3000", "--json");

    private void AssertSameAtEveryWidth(params string[] command)
    {
        (string, string)[] widths =
            [("DOTNET_MaxVectorTBitWidth", "512"), ("DOTNET_EnableAVX512", "0"), ("DOTNET_EnableHWIntrinsic", "0")];

        Assert.Single(widths.Select(width => Tool.Run(_folder.Root, [width], command).Succeeded().Output).Distinct());
    }
}
