using System.Text;
using System.Xml.Linq;
using LayoutFarm.Formats.Results;
using LayoutFarm.Tests.Formats.Results;

namespace LayoutFarm.Tests.Formats.Report;

public class EscapingTests
{
    private static readonly string[] Names = ["<script>", "=1+1", "a_b%", "x^{2}_{i}", "[\\input{a}]", "say \"no\", ok", "-1"];

    private static readonly string Runs = "<b>,@cost\n"
        + string.Join('\n', Enumerable.Range(0, 28).Select(i => $"\"{Names[i % 7].Replace("\"", "\"\"")}\",{i * i % 11}"));

    private static readonly Dictionary<string, string> Files = ResultFiles
        .Render(Analysed.Findings(Encoding.UTF8.GetBytes(Runs), "@cost", ["<b>"]), [])
        .ToDictionary(file => file.Path, file => Encoding.UTF8.GetString(file.Content));

    [Fact]
    public void Names_stay_text_in_the_report()
    {
        Assert.DoesNotMatch("<script|<b>", Files["report.html"]);
        Assert.Contains("<td>&lt;script&gt;</td>", Files["report.html"]);
    }

    [Fact]
    public void Names_stay_text_in_a_figure()
    {
        XElement[] elements = [.. XElement.Parse(Files["figures/box-plot.svg"]).Descendants()];

        Assert.Superset(Names[..^1].ToHashSet(), elements.Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value.Replace("\u200B", "")).ToHashSet());
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "script");
    }

    [Fact]
    public void A_spreadsheet_finds_no_formula_and_negative_numbers_stay_numbers()
    {
        Assert.Contains("\n'=1+1,", Files["tables/summaries.csv"]);
        Assert.Contains("\n\"say \"\"no\"\", ok\",", Files["tables/summaries.csv"]);
        Assert.Contains(",-", Files["tables/tukey.csv"]);
        Assert.DoesNotContain("'-", Files["tables/tukey.csv"]);
    }

    [Theory]
    [InlineData(@"\textless{}script\textgreater{} &")]
    [InlineData(@"a\_b\% &")]
    [InlineData(@"x\textasciicircum{}\{2\}\_\{i\} &")]
    [InlineData(@"{[}\textbackslash{}input\{a\}{]} &")]
    public void Names_stay_text_in_LaTeX(string escaped) => Assert.Contains("\n" + escaped, Files["tables/summaries.tex"]);
}
