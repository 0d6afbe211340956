using System.Text.Json;
using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App;

public sealed class FrontTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public FrontTests()
    {
        int[] ids = [1, 2, 3, 4, 5, 6];
        (int A, int B)[] pairs = [.. ids.SelectMany(a => ids[a..], (a, b) => (a, b))];
        _folder.Write("plant.json", JsonSerializer.Serialize(new
        {
            name = "</title><script>",
            site = new { width = 3, height = 2 },
            departments = ids.Select(id => new { id, name = $"</script>{id}", area = 1, maxAspectRatio = 1 }),
            flows = pairs.Select(pair => new { from = pair.A, to = pair.B, amount = (pair.A * 31 + pair.B * pair.B * 17) % 97 }),
            closeness = pairs.Select(pair => new { a = pair.A, b = pair.B, rating = (pair.A * pair.B * 5 + pair.B) % 7 - 1 }),
        }));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_member_is_a_layout_file_and_those_of_an_earlier_front_move_aside()
    {
        JsonNode printed = JsonNode.Parse(Solve("--evaluations", "20000", "--out", "front", "--json").Succeeded().Output);
        JsonArray front = printed["front"].AsArray();
        string last = Directory.GetFiles(_folder["front"], "front-*.json").Order().Last();

        Assert.InRange(front.Count, 4, 100);
        Assert.True(JsonNode.DeepEquals(front[^1], JsonNode.Parse(File.ReadAllText(last))));
        Assert.True((double)front[^1]["closeness"] < (double)front[0]["closeness"]);
        Tool.Run(_folder.Root, "evaluate", "plant.json", last).Succeeded();

        Solve("--evaluations", "1", "--out", "front").Succeeded();

        Assert.Single(Directory.GetFiles(_folder["front"], "front-*.json"));
        Assert.Equal(front.Count, Directory.GetFiles(_folder["front/earlier/1"], "front-*.json").Length);
    }

    [Fact]
    public void A_flag_that_the_search_would_ignore_is_refused()
    {
        Solve("--method", "tabu").Refused("--method", "These find a front: auto, nsga-ii, sweep");
        Solve("--alternatives", "3").Refused("--front", "--alternatives does not go with it");
    }

    [Fact]
    public void Alternatives_are_written_with_their_drawings_and_told_apart()
    {
        string told =
            Tool.Run(_folder.Root, "solve", "plant.json", "--alternatives", "3", "--evaluations", "200000", "--out", "o")
            .Succeeded().Output;

        Assert.Contains("In alternative 3, against the first:", told);
        Assert.Equal(3 * 4, Directory.GetFiles(_folder["o"], "alternative-*").Length);
        Tool.Run(_folder.Root, "evaluate", "plant.json", "o/alternative-3.json").Succeeded();
    }

    [Fact, Long]
    public async Task Pointing_at_a_member_shows_it()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        Solve("--evaluations", "20000", "--out", "front").Succeeded();
        Tab tab = await browser.OpenAsync(new Uri(_folder["front/front.html"]).AbsoluteUri);

        await tab.Page.HoverAsync("#plot circle");

        Assert.EndsWith("1.json: lowest cost", await Text("h2"));
        Assert.Contains("</script>6", await Text("#floors"));
        Assert.Equal("</title><script>", await Text("h1"));
        Assert.Empty(tab.Logged);

        Task<string> Text(string selector) =>
            tab.Page.EvaluateExpressionAsync<string>($"document.querySelector('{selector}').textContent");
    }

    private ToolResult Solve(params string[] flags) =>
        Tool.Run(_folder.Root, ["solve", "plant.json", "--front", "cost,closeness", .. flags]);
}
