using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Schemas;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search;

namespace LayoutFarm.Tests.Formats.Schemas;

public sealed class SchemaTests
{
    private const string Plant = """
        {"site": {"width": 9, "height": 9, "obstacles": [{"x": 8, "y": 8, "width": 1, "height": 1}]},
         "departments": [{"id": 1, "area": 4}, {"id": "b", "fixed": {"x": 0, "y": 0, "width": 1, "height": 1}}],
         "flows": [{"from": 1, "to": "b", "amount": {"distribution": "uniform", "min": 1, "max": 2}},
                   {"from": 1, "to": "b", "amount": {"distribution": "normal", "mean": 1, "sd": 2}},
                   {"from": 1, "to": "b", "amount": {"distribution": "lognormal", "mean": 1, "sd": 2}, "draw": "d"},
                   {"from": 1, "to": "b", "amount": {"distribution": "triangular", "min": 1, "mode": 1, "max": 2}}],
         "products": [{"id": "p", "demand": 3, "route": [1, "b"]}], "closeness": [{"a": 1, "b": "b", "rating": "A"}],
         "current": [{"id": 1, "x": 2, "y": 2, "width": 2, "height": 2}], "periods": [{"flows": []}]}
        """;

    private const string SmallPlant = """
        {"site": {"width": 9, "height": 9}, "departments": [{"id": "a", "area": 4}, {"id": "b", "area": 4}],
         "flows": [{"from": "a", "to": "b", "amount": {"distribution": "uniform", "min": 1, "max": 2}}]}
        """;

    private static readonly JsonSchema Problems = JsonSchema.FromText(ProblemSchema.Create().ToJsonString());
    private static readonly JsonSchema Studies = JsonSchema.FromText(StudySchema.Create(MethodCatalog.All).ToJsonString());

    [Fact]
    public void Both_are_valid_schemas() => Assert.All([ProblemSchema.Create(), StudySchema.Create(MethodCatalog.All)],
        schema => Assert.True(Accepts(MetaSchemas.Draft7, schema)));

    [Fact]
    public void Every_example_meets_its_schema()
    {
        (string Path, JsonNode Json)[] files =
            [.. Directory.GetFiles(Repository.File("examples"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".json" or ".yaml")
            .Where(path => !path.Contains($"results{Path.DirectorySeparatorChar}"))
            .Where(path => !path.Contains("own-method")) // Only its own executable's schema knows its method.
            .Select(path => (Path: path, Json: ToJson(Document.Read(path))))
            .Where(file => file.Json["site"] is not null
                || (file.Json["departments"] ?? file.Json["cells"] ?? file.Json["periods"]) is null)];
        Assert.Equal([false, true], files.Select(file => file.Json["site"] is null).Distinct().Order());
        Assert.All(files, file => Assert.True(Accepts(file.Json["site"] is null ? Studies : Problems, file.Json), file.Path));
    }

    [Theory]
    [InlineData("chen-sha12")]
    [InlineData("rosenblatt6")]
    [InlineData("vc10")]
    [InlineData("spiral5")]
    public void The_benchmark_problems_meet_the_schema(string name) =>
        Assert.True(Accepts(Problems, JsonNode.Parse(File.ReadAllText(Repository.Shared($"instances/{name}.json")))));

    [Theory]
    [InlineData("\"area\": 4", "\"area\": -4")]
    [InlineData("\"area\": 4", "\"width\": 4")]
    [InlineData("\"sd\"", "\"max\"")]
    [InlineData("\"A\"", "\"B\"")]
    public void A_slip_in_a_problem_is_caught(string right, string wrong) =>
        Assert.False(Accepts(Problems, JsonNode.Parse(Plant.Replace(right, wrong))));

    [Theory]
    [InlineData("""{"factors": {"method": ["anneal", "annealing"]}}""")]
    [InlineData("""{"settings": {"island": 4}}""")]
    [InlineData("""{"budget": {"evaluations": 5, "time": "1s"}}""")]
    public void A_slip_in_a_study_is_caught(string study) => Assert.False(Accepts(Studies, JsonNode.Parse(study)));

    [Fact]
    public void The_problem_schema_has_the_keys_that_the_reader_takes() =>
        AssertSameKeys(Plant, Problems, ProblemSchema.Create(), bytes => ProblemFile.Parse("p.json", bytes));

    [Theory]
    [InlineData("""{"problem": "p.json", "hybrid": {"rounds": 2}, "simulate": {"samples": 9}}""")]
    [InlineData("""{"problem": "p.json", "analysis": {}, "budget": {"time": "1s"}}""")]
    [InlineData("""{"problem": "p.json", "adaptive": {"rule": "racing"}, "factors": {"islands": [1, 2], "site": ["9x8"]}}""")]
    public void The_study_schema_has_the_keys_that_the_reader_takes(string study) => AssertSameKeys(
        study, Studies, StudySchema.Create(MethodCatalog.All),
        bytes => StudyFile.Read(
            new("s.json", bytes, new Dictionary<string, byte[]> { ["p.json"] = Encoding.UTF8.GetBytes(SmallPlant) })));

    /// <summary>Puts a wrong key in each map in turn. The reader's refusal lists the keys that it takes there.</summary>
    private static void AssertSameKeys(string text, JsonSchema built, JsonNode schema, Action<byte[]> read)
    {
        JsonNode root = JsonNode.Parse(text);
        Assert.True(Accepts(built, root));
        Walk(root, schema);

        void Walk(JsonNode node, JsonNode rule)
        {
            if (node is JsonArray list)
            {
                foreach (JsonNode item in list)
                {
                    Walk(item, rule["items"]);
                }
            }
            else if (node is JsonObject map)
            {
                JsonObject keys = (rule["properties"] ?? rule["anyOf"].AsArray().Select(form => form["properties"])
                    .Single(form => JsonNode.DeepEquals(form?["distribution"]["enum"][0], map["distribution"]))).AsObject();
                map["?"] = 0;
                string message = Assert.Throws<InputException>(() => read(Encoding.UTF8.GetBytes(root.ToJsonString()))).Message;
                map.Remove("?");
                string[] taken = Regex.Match(message, @"Choose from: (.*)\.$").Groups[1].Value.Split(", ");
                Assert.Equal(taken.Order(), keys.Select(key => key.Key).Order());

                // The keys of factors come from the same catalogues in the reader and in the schema.
                foreach (KeyValuePair<string, JsonNode> entry in map.Where(entry => entry.Key != "factors"))
                {
                    Walk(entry.Value, keys[entry.Key]);
                }
            }
        }
    }

    private static bool Accepts(JsonSchema schema, JsonNode document) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(document)).IsValid;

    private static JsonNode ToJson(DocumentNode node) =>
        node.IsMap ? new JsonObject(node.Entries().Select(entry => KeyValuePair.Create(entry.Key.Text(), ToJson(entry.Value))))
        : node.IsList ? new JsonArray([.. node.Items().Select(ToJson)])
        : double.TryParse(node.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
        : bool.TryParse(node.Text(), out bool truth) ? truth
        : node.Text();
}
