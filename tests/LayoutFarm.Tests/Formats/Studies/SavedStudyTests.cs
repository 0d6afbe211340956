using System.Text;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

/// <summary>Studies as people save them give what the clean file gives.</summary>
public class SavedStudyTests
{
    private const string Yaml = """
        name: Größe
        problem: plant.json
        pairing: none
        budget:
          evaluations: 20000
        settings:
          tolerance: 0.3
        factors:
          method: [spiral, mcraft]
          site:
            - 6.5x5
            - 10x3
          maxAspectRatio.b:
            - 2.5
        analysis:
          alpha: 0.01
        """;

    private const string Json = """
        {
          "name": "Größe", "problem": "plant.json", "pairing": "none", // As in the paper.
          "budget": {"evaluations": 2e4}, "settings": {"tolerance": "0.3"}, /* Wider than usual. */
          "factors": {"method": ["spiral", "mcraft",], "site": ["6.5x5", "10x3"], "maxAspectRatio.b": [2.5]},
          "analysis": {"alpha": 0.01},
        }
        """;

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void A_marked_or_named_encoding_does_not_matter_nor_do_comments_and_trailing_commas(int codePage, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        AssertAsClean("study.yaml", Saved(Yaml));
        AssertAsClean("study.json", Saved(Json));

        byte[] Saved(string text) => mark
            ? [.. encoding.Preamble, .. encoding.GetBytes(text)]
            : new Recoding(encoding).Apply("study", encoding.GetBytes(text));
    }

    [Theory]
    [InlineData("\n", " \r\n\r\n")]
    [InlineData("20000", "20,000")]
    [InlineData("20000", "20 000")]
    [InlineData("0.3", "0,3")]
    [InlineData("0.01", "0,01")]
    [InlineData("6.5x5", "6,5x5")]
    [InlineData("2.5", "2,5")]
    [InlineData("mcraft", "\" MCraft \"")]
    [InlineData("pairing: none", "Pairing: None")]
    [InlineData("site:", "SITE:")]
    [InlineData("maxAspectRatio.b", "MaxAspectRatio.b")]
    public void Nor_do_these_habits(string old, string replacement) =>
        AssertAsClean("study.yaml", Encoding.UTF8.GetBytes(Yaml.Replace(old, replacement)));

    [Fact]
    public void A_factor_may_name_its_department_in_any_letter_case() =>
        Assert.Equal(2.5, LocalStudy.Read(Yaml.Replace(".b:", ".B:")).Cells[0].Problem.Departments[1].MaxAspectRatio);

    [Fact]
    public void Commas_stay_separators_in_a_setting_that_takes_a_list() => Assert.Equal(
        ["6x5,5x6", "7.5x4,9x3"],
        LocalStudy.Read("problem: plant.json\nmethod: band-ga\nfactors: {sites: ['6x5,5x6', ['7,5x4', 9x3]], site: [10x10]}")
            .Factors[0].Levels);

    private static void AssertAsClean(string name, byte[] content)
    {
        Dictionary<string, byte[]> files = new() { ["plant.json"] = Encoding.UTF8.GetBytes(LocalStudy.Plant) };
        Study clean = LocalStudy.Read(Yaml), saved = StudyFile.Read(new StudyBundle(name, content, files));

        Assert.Equal((clean.Name, clean.Analysis), (saved.Name, saved.Analysis));
        Assert.Equal(Runs(clean), Runs(saved));

        static IEnumerable<(string, RunKey)> Runs(Study study) =>
            study.Cells.Select(cell => (cell.Label, study.Run(cell, 1).Key));
    }
}
