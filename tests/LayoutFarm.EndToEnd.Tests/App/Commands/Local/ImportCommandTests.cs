using System.Text;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class ImportCommandTests : IDisposable
{
    private const string Plant = "Name,Area\nSaw,8\nPack,6\n\nFrom,To,Amount\nSaw,Pack,5\n";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_workshop_imports_with_no_flags_and_solves()
    {
        ToolResult import = Run("import", Repository.Shared("sheets/workshop-departments.xlsx"),
            Repository.Shared("sheets/workshop-flows.xlsx"), "--out", "plant.json").Succeeded();
        Assert.All(
            ["11 departments, 11 rigid", "a site of 18,000 x 14,000 mm", "19 flows", "a chart of words"],
            part => Assert.Contains(part, import.Output));
        Assert.Equal(["1", "2", "3"], ProblemFile.Read(_folder["plant.json"]).Departments.Select(one => one.Group).Distinct());
        SolveAndCheck();
    }

    [Fact, Long]
    public void The_machines_need_only_a_site_and_a_small_one_is_refused_with_the_figures()
    {
        string[] import = ["import", Repository.Shared("sheets/machines-13.xlsx"), "--out", "plant.json"];
        Run(import).Refused("add --site WxH", "an area of 2,274.19", "the longest is 47.601");
        Run([.. import, "--site", "47x47"]).Refused("--site: the departments need an area of 2274.19", "site has 2209");
        Assert.Contains("both directions count", Run([.. import, "--site", "60x50"]).Succeeded().Output);
        SolveAndCheck();
    }

    [Fact]
    public void Solve_takes_a_spreadsheet_and_keeps_its_notes_out_of_the_JSON()
    {
        _folder.Write("plant.csv", Plant);
        ToolResult solve = Run("solve", "plant.csv", "--site", "7x2", "--max-aspect-ratio", "none",
            "--evaluations", "2000", "--json").Succeeded();
        Assert.Equal(5, (double)solve.Json["cost"], 1e-6);
        Assert.Contains("a list of 1 flow.", solve.Error);
    }

    [Fact]
    public void The_flags_settle_the_code_page_and_the_decimal_mark()
    {
        File.WriteAllBytes(_folder["plant.csv"], CodePagesEncodingProvider.Instance.GetEncoding(1251)
            .GetBytes("Name;Area\nПила;1.200\nСклад;6\n\nFrom;To;Amount\nПила;Склад;5\n"));
        Run("import", "plant.csv", "--site", "50x50", "--max-aspect-ratio", "2",
            "--encoding", "cp1251", "--decimal", "comma", "--out", "p.json")
            .Succeeded();
        Assert.Equal(new Department("Пила", 1200) { MaxAspectRatio = 2 }, ProblemFile.Read(_folder["p.json"]).Departments[0]);
    }

    [Theory]
    [InlineData("--out plant.csv", "must end in .json")]
    [InlineData("--out p.json --site 60", "--site: \"60\" is not a size")]
    [InlineData("--out p.json --table plant.csv=flow", "Choose from: skip, departments")]
    [InlineData("--out p.json --site 9x9", "add --max-aspect-ratio")]
    public void Bad_usage_is_refused_and_writes_nothing(string flags, string message)
    {
        _folder.Write("plant.csv", Plant);
        Run(["import", "plant.csv", .. flags.Split(' ')]).Refused(message);
        Assert.Equal(Plant, File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void A_mapping_is_written_after_a_refusal_and_keeps_the_answers()
    {
        _folder.Write("plant.csv", Plant.Replace("Area\nSaw,8\nPack,6", "Area,Floor\nSaw,8,0\nPack,6,0\nLoft,5,1"));
        string[] import = ["import", "plant.csv", "--out", "p.json"];

        Run([.. import, "--site", "9x9", "--max-aspect-ratio", "2", "--write-map", "m.yaml"]).Refused("which storey");
        Run([.. import, "--map", "m.yaml", "--only", "Floor=0", "--horizon", "4", "--write-map", "n.yaml"]).Succeeded();
        Run("import", "plant.csv", "--map", "n.yaml", "--out", "q.json").Succeeded();

        Problem problem = ProblemFile.Read(_folder["q.json"]);
        Assert.Equal((2, 4, 9), (problem.Departments.Count, problem.Horizon, problem.Site.Width));
    }

    [Fact]
    public void The_flags_give_sizes_rules_and_direction_to_a_bare_chart()
    {
        _folder.Write("flows.csv", ",Saw,Pack\nSaw,0,5\nPack,0,0\n");
        Run("import", "flows.csv", "--site", "20x20", "--area", "9", "--max-aspect-ratio", "2", "--clearance", "0.5",
            "--max-doors", "1", "--chart-rows", "to", "--out", "p.json").Succeeded();
        Problem problem = ProblemFile.Read(_folder["p.json"]);
        Assert.Equal(new Department("Saw", 9) { MaxAspectRatio = 2, Clearance = 0.5, MaxDoors = 1 }, problem.Departments[0]);
        Assert.Equal([new Flow("Pack", "Saw", 5)], problem.Flows);
    }

    [Fact]
    public void A_table_of_positions_takes_the_flags_that_explain_it_and_is_never_written_over()
    {
        _folder.Write("plant.csv", Plant);
        _folder.Write("mine.csv", "Name,Ost,Y,Width,Length\nSaw,0,0,4,2\nPack,4,0,3,2\n");
        Run("import", "plant.csv", "--site", "7x2", "--max-aspect-ratio", "2", "--out", "p.json").Succeeded();
        Assert.Equal(17.5, (double)Run("evaluate", "p.json", "mine.csv", "--column", "Ost=x", "--json").Succeeded().Json["cost"]);
        Run("evaluate", "p.json", "mine.csv", "--site", "9x9").Refused("this flag is for spreadsheets");

        Run("draw", "p.json", "mine.csv", "--column", "Ost=x", "--out", "mine.xlsx").Succeeded();
        Run("draw", "p.json", "mine.xlsx", "--out", "mine.xlsx").Refused("would write over mine.xlsx");
        Run("import", "p.json", "--out", "q.json").Refused("this is a problem file already");
    }

    private void SolveAndCheck()
    {
        _folder.Write("layout.json", Run("solve", "plant.json", "--evaluations", "200000", "--json").Succeeded().Output);
        using var check = Tool.StartProgram(
            "python3", _folder.Root, [], Repository.Shared("check_layout.py"), "plant.json", "layout.json");
        check.Wait().Succeeded();
    }

    private ToolResult Run(params string[] arguments) => Tool.Run(_folder.Root, arguments);
}
