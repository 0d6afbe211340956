using System.Text.Json.Nodes;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Results;

public class AnalysisFileTests
{
    // Commit 67517fb wrote the fixture from these runs. Each of its tables is cut to one row.
    [Fact]
    public void Every_key_of_version_1_is_still_written()
    {
        JsonNode released = JsonNode.Parse(Fixture.Text("analysis-v1.json"));
        string[] runs = File.ReadAllLines(Fixture.Path("analysis-v1-runs.csv"));

        JsonNode analysis = Analysed.Json(runs, "cost", ["problem", "method", "islands"], "seed");

        Assert.Contains("/problemRanks/worstGap", Keys(released, ""));
        Assert.Empty(Keys(released, "").Except(Keys(analysis, "")));
        Assert.Equal((string)released["best"], (string)analysis["best"]);
    }

    private static IEnumerable<string> Keys(JsonNode? node, string path) => node switch
    {
        JsonObject map => map.SelectMany(entry => Keys(entry.Value, $"{path}/{entry.Key}").Append($"{path}/{entry.Key}")),
        JsonArray list => list.SelectMany(item => Keys(item, path)),
        _ => [],
    };
}
