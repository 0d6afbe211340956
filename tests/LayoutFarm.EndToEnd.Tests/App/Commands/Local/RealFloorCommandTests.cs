using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class RealFloorCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact, Long]
    public void A_real_floor_gets_the_same_bytes_at_every_vector_width() =>
        AssertSameAtEveryWidth(Repository.File("tests/LayoutFarm.Tests/Search/Fixtures/l-shaped-without-aisles.json"), "1.5e5");

    [Fact, Long]
    public void A_floor_with_aisles_gets_the_same_bytes_at_every_vector_width() =>
        AssertSameAtEveryWidth(Repository.File("examples/machine-shop/plant.json"), "1e6");

    [Fact]
    public void Moves_that_are_free_have_no_time_to_pay_for_themselves()
    {
        string plant = _folder.Write("plant.yaml", """
            site: {width: 20, height: 2}
            departments: [{id: a, width: 2, height: 2}, {id: b, width: 2, height: 2}]
            flows: [{from: a, to: b, amount: 1}]
            current: [{id: a, x: 0, y: 0, width: 2, height: 2}, {id: b, x: 18, y: 0, width: 2, height: 2}]
            """);

        Assert.Contains("Moving costs nothing, and saves 16 against", Tool.Run(_folder.Root, "solve", plant).Succeeded().Output);
    }

    [Theory, Long]
    [InlineData(20)]
    [InlineData(22)]
    public void A_large_plant_gets_the_same_bytes_at_every_vector_width(int height)
    {
        // Their areas come to 450, which fills the lower site.
        IEnumerable<int> all = Enumerable.Range(0, 150);
        string plant = _folder.Write("large.yaml", $$"""
            site: {width: 22.5, height: {{height}}}
            departments: [{{string.Join(',', all.Select(i => $"{{id: d{i}, area: {2 + i % 3}, maxAspectRatio: 4}}"))}}]
            flows: [{{string.Join(',', all.Select(i => $"{{from: d{i}, to: d{(7 * i + 1) % 150}, amount: {1 + i % 5}}}"))}}]
            """);

        AssertSameAtEveryWidth(plant, "1e5");
    }

    [Fact]
    public void A_machine_that_cannot_get_round_a_column_is_named_with_it()
    {
        string plant = _folder.Write("plant.yaml", """
            site: {width: 10, height: 10, obstacles: [{x: 4.5, y: 4.5, width: 1, height: 1}]}
            departments: [{id: press, width: 6, height: 6}, {id: store, area: 10}]
            flows: [{from: press, to: store, amount: 1}]
            """);

        ToolResult result = Tool.Run(_folder.Root, "solve", plant, "--evaluations", "5e4").Exited(3);

        Assert.Contains("obstacle: \"press\" overlaps the obstacle of 1 x 1 at (4.5, 4.5)", result.Error);
        Assert.Empty(result.Output);
    }

    public void Dispose() => _folder.Dispose();

    private void AssertSameAtEveryWidth(string problem, string evaluations)
    {
        string[] solve = ["solve", problem, "--evaluations", evaluations, "--json"];
        (string, string)[] widths =
            [("DOTNET_MaxVectorTBitWidth", "512"), ("DOTNET_MaxVectorTBitWidth", "128"), ("DOTNET_EnableHWIntrinsic", "0")];

        Assert.Single(widths.Select(width => Tool.Run(_folder.Root, [width], solve).Succeeded().Output).Distinct());
    }
}
