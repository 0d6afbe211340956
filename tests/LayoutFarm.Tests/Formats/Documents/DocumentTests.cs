using System.Text;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;

namespace LayoutFarm.Tests.Formats.Documents;

public class DocumentTests
{
    [Theory]
    [InlineData("a.json", " \n", "a.json: the file is empty")]
    [InlineData("a.yaml", "# Later.\n", "a.yaml: the file is empty")]
    [InlineData("a.json", "{\"ä\": 1,\n \"ü\": 2 \"b\": 3}", "a.json, line 2, column 9: this is not valid JSON. A comma")]
    [InlineData("a.json", "{“a”: 1}", "straight double quotes")]
    [InlineData("a.json", "{\"a\": [1, 2", "ends before its brackets are closed")]
    [InlineData("a.json", "{\"a\": \"\\ud800\"}", "line 1, column 7")]
    [InlineData("a.json", "{\"a\": 1,\n\"a\": 2}", "line 2, column 1: \"a\" is given twice, here and in line 1")]
    [InlineData("a.yaml", "a: 1\nb: 2\na: 3", "line 3, column 1: \"a\" is given twice, here and in line 1")]
    [InlineData("a.yaml", "a: 1\n b: 2", "a.yaml, line 2")]
    [InlineData("a.yaml", "a: 1\nb:\n\tc: 2", "a.yaml, line 3")]
    [InlineData("a.yaml", "a: 1\n---\nb: 2", "a second document")]
    [InlineData("a.yaml", "a: &a [*a]", "no anchor &a")]
    [InlineData("a.yaml", "a: {b: 12,5, c: 1}", "line 1, column 11, a: this has no key or no value. Inside {...} a comma")]
    [InlineData("a.yaml", "[1, 2]: 3", "expected a key, but found a list")]
    [InlineData("a.json", "PK\u0003\u0004\0\0\0\0\u0008", "not a text file")]
    public void Broken_syntax_is_refused_with_its_place(string name, string text, string message) =>
        Assert.Contains(message, Refusal(name, text));

    [Theory]
    [InlineData("a.json")]
    [InlineData("a.yaml")]
    public void Nesting_is_limited(string name)
    {
        Assert.True(Parse(name, Nested(Limits.Nesting)).IsList);
        Assert.Contains("limit of 32", Refusal(name, Nested(Limits.Nesting + 1)));
        Assert.Contains("limit of 32", Refusal(name, Nested(100_000)));

        static string Nested(int depth) => new string('[', depth) + new string(']', depth);
    }

    [Fact]
    public void Aliases_cannot_multiply_without_bound()
    {
        IEnumerable<string> levels = Enumerable.Range(1, 12)
            .Select(i => $"k{i}: &k{i} [{string.Join(", ", Enumerable.Repeat($"*k{i - 1}", 9))}]");

        Assert.Contains("limit of 1,000,000 values", Refusal("a.yaml", string.Join('\n', levels.Prepend("k0: &k0 x"))));
    }

    [Fact]
    public void The_number_of_values_is_limited()
    {
        byte[] oneTooMany = System.Text.Encoding.UTF8.GetBytes($"[{string.Join(',', Enumerable.Repeat(0, Limits.Values))}]");

        Assert.Contains(
            "limit of 5,000,000 values", Assert.Throws<InputException>(() => Document.Parse("a.json", oneTooMany)).Message);
    }

    [Fact]
    public void Lists_and_maps_count_as_values_and_keys_do_not()
    {
        const string Text = """{"a": [1, {"b": null, "c": []}, "x"], "d": {"e": 2}, "f": 3}""";

        Assert.Equal((10, 10), (JsonSyntax.CountValues(Text, most: 99), YamlSyntax.CountValues(Text, most: 99)));
    }

    [Fact]
    public void A_file_that_is_missing_or_too_large_is_refused_by_name()
    {
        using var folder = new ScratchFolder();
        using (FileStream sparse = File.Create(folder["huge.json"]))
        {
            sparse.SetLength(Limits.FileBytes + 1L);
        }

        Assert.EndsWith("huge.json: the file is larger than the limit of 256 MB.", Cause(folder["huge.json"]));
        Assert.EndsWith("none.json: there is no such file.", Cause(folder["none.json"]));
        Assert.EndsWith("this is a folder, not a file.", Cause(folder.Root));

        static string Cause(string path) => Assert.Throws<InputException>(() => Document.Read(path)).Message;
    }

    [Fact]
    public void A_merge_key_gives_way_to_the_maps_own_keys()
    {
        DocumentNode merged = Parse("a.yaml", "a: &a {x: 1, y: 2}\nb: &b {y: 5, z: 6}\nc: {<<: [*a, *b], x: 3}").Required("c");

        Assert.Equal([("x", 3), ("y", 2), ("z", 6)], merged.Entries().Select(entry => (entry.Key.Text(), entry.Value.Number())));
    }

    [Theory]
    [InlineData("// JSON\n{\"a\": 1}")]
    [InlineData("a: 1")]
    public void Without_an_extension_the_text_chooses_the_syntax(string text) =>
        Assert.Equal(1, Parse("plant", text).Required("a").Whole(0, 9));

    private static DocumentNode Parse(string name, string text) => Document.Parse(name, Encoding.UTF8.GetBytes(text));

    private static string Refusal(string name, string text) => Assert.Throws<InputException>(() => Parse(name, text)).Message;
}
