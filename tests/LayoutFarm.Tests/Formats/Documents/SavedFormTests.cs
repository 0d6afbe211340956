using System.Text;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Layouts;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Documents;

/// <summary>Problems and layouts as people save them give what the clean files give.</summary>
public class SavedFormTests
{
    private const string Json = "problem-v1.json", Yaml = "problem-v1.yaml", Layout = "layout-v1.json";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12001, true)]
    [InlineData(1252, false)]
    public void The_encoding_does_not_matter_if_it_is_marked_or_named(int codePage, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        Assert.All([Json, Yaml, Layout], name =>
        {
            byte[] saved = [.. mark ? encoding.Preamble : [], .. encoding.GetBytes(Fixture.Text(name))];
            AssertAsClean(name, mark ? saved : new Recoding(encoding).Apply(name, saved));
        });
    }

    [Theory]
    [InlineData(Json, "\n", "\r\n")]
    [InlineData(Yaml, "\n", "\r\n")]
    [InlineData(Yaml, "\n", "\r")]
    [InlineData(Json, "\"units\"", "// Metres.\n  /* Surely. */ \"units\"")]
    [InlineData(Json, "}\n  ]", "},\n  ]")]
    [InlineData(Json, "\"version\": 1", "\"$schema\": \"problem.schema.json\"")]
    [InlineData(Json, "\"id\": \"7\"", "\"id\": 7")]
    [InlineData(Json, "\"from\": \"7\"", "\"from\": 7.0")]
    [InlineData(Json, "\"to\": \"Press line\"", "\"to\": \" PRESS\u00A0 line \"")]
    [InlineData(Json, "{\"id\": \"Welding\", \"area\"", "{\"id\": \" Welding \", \" AREA\"")]
    [InlineData(Json, "{\"id\": \"Welding\", \"x\"", "{\"id\": \"welding\", \"x\"")]
    [InlineData(Json, "\"minSide\": 2", "\"minSide\": \"2\", \"fixed\": null")]
    [InlineData(Json, "1200", "\"1,200.00\"")]
    [InlineData(Json, "\"euclidean\"", "\"Euclidean\"")]
    [InlineData(Yaml, "units: m", "units:\u00A0m")]
    [InlineData(Yaml, "rating: A", "rating: a")]
    [InlineData(Yaml, "area: 12.5", "area: 12,5")]
    [InlineData(Yaml, "amount: 1200", "amount: 1 200")]
    [InlineData(Yaml, "amount: 1200", "amount: 1.200,0")]
    [InlineData(Yaml, "name: Werk", "---\nname: Werk")]
    [InlineData(Yaml, "changeTime: 2", "changeTime: 2\n---\n")]
    [InlineData(Layout, "\"7\"", "7")]
    [InlineData(Layout, "\"Press line\"", "\"press  LINE \"")]
    [InlineData(Layout, "3}\n  ]", "3}, // New.\n  ],")]
    public void Nor_do_these_habits(string name, string old, string replacement) =>
        AssertAsClean(name, Fixture.Edited(name, old, replacement));

    [Theory]
    [InlineData(1250, "Łączenie")]
    [InlineData(1252, "Säge")]
    [InlineData(1251, "Сварка")]
    [InlineData(932, "プレス")]
    [InlineData(949, "용접")]
    public void A_code_page_that_is_not_named_is_refused(int codePage, string name)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"units: m\nname: {name}");

        Assert.Matches("^a.yaml, line 2: .* Save the file as UTF-8",
            Assert.Throws<InputException>(() => Document.Parse("a.yaml", bytes)).Message);
    }

    [Fact]
    public void A_stray_Windows_letter_in_UTF8_is_refused_and_never_garbled()
    {
        Assert.Throws<InputException>(() => TextDecoder.Decode("a.yaml", [.. "Süd Öl Maß Kühl "u8, 0xE9, .. "."u8]));
        Assert.Throws<InputException>(() => Document.Parse("a.yaml", [.. "name: Süd "u8, 0xE9]));
    }

    [Fact]
    public void A_point_before_three_digits_is_refused_in_a_file_with_decimal_commas()
    {
        string text = Fixture.Text(Yaml).Replace("amount: 1200", "amount: 1.200");

        Assert.Equal(1.2, ProblemFile.Parse(Yaml, Encoding.UTF8.GetBytes(text)).Flows[0].Load);
        Assert.Contains("amount: \"1.200\" may mean 1.2 or 1200, as line 16 has a decimal comma", Assert.Throws<InputException>(
            () => ProblemFile.Parse(Yaml, Encoding.UTF8.GetBytes(text.Replace("12.5", "12,5")))).Message);
    }

    [Fact]
    public void A_name_that_could_mean_two_departments_means_neither()
    {
        var ids = new NameIndex(["Paint", "PAINT"]);

        Assert.Equal(("PAINT", "paint"), (ids.Resolve("PAINT"), ids.Resolve("paint")));
    }

    private static void AssertAsClean(string name, byte[] bytes)
    {
        if (name == Layout)
        {
            Assert.Equal(LayoutCodec.Encode(Fixture.Layout), LayoutCodec.Encode(LayoutFile.Parse(name, bytes, Fixture.Plant)));
            return;
        }

        Assert.Equal(Fixture.Text(Json), JsonText.Of(ProblemWriter.Write(ProblemFile.Parse(name, bytes), ProblemFile.Version)));
    }
}
