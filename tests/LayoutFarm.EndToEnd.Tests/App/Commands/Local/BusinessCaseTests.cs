using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class BusinessCaseTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Evaluate_gives_each_layouts_fleet_and_waits_and_reports_on_the_cheapest()
    {
        _folder.Write("plant.yaml", """
            site: {width: 100, height: 10}
            period: {name: week, hours: 40}
            vehicles: [{id: truck, speed: 2, handlingTime: 30, costPerHour: 36, count: 1}]
            departments: [{id: a, area: 100}, {id: b, area: 100}]
            flows: [{from: a, to: b, amount: 8000, unitLoad: 10}]
            """);
        foreach ((string name, int x) in new[] { ("far.yaml", 60), ("near.yaml", 20) })
        {
            _folder.Write(name, $$"""
                departments: [{id: a, x: 0, y: 0, width: 10, height: 10}, {id: b, x: {{x}}, y: 0, width: 10, height: 10}]
                """);
        }

        JsonNode result = Run("evaluate", "plant.yaml", "far.yaml", "near.yaml", "--hours", "200", "--out", "out", "--json").Json;

        JsonNode truck = result["layouts"][0]["fleet"][0];
        string[] keys = ["trips", "loadedDistance", "emptyDistance", "hours", "cost", "needed", "utilisation"];
        Assert.Equal([800, 48_000, 48_000, 20, 720, 1, 0.5], keys.Select(key => Math.Round((double)truck[key], 9)));
        Assert.Equal(75, (double)truck["meanWait"], 1.0);
        Assert.InRange((double)truck["p95Wait"], (double)truck["p95WaitLow"], (double)truck["p95WaitHigh"]);
        Assert.Equal(75 - (10 + 50 * 50 / 260.0), (double)result["waits"][0]["difference"], 1.0);
        Assert.Contains("This report is about near.yaml", File.ReadAllText(_folder["out/report.html"]));
    }

    [Fact]
    public void Lift_tables_goes_from_its_two_files_to_the_report()
    {
        Run("import", Repository.Shared("cases/lift-tables/plant.xlsx"), Repository.Shared("cases/lift-tables/hall.dxf"),
            "--only", "Floor=0", "--column", "Clear height [m]=skip", "--layer", "A-MEZZ=skip", "--max-aspect-ratio", "4",
            "--out", "plant.json");
        JsonNode layout = Run("solve", "plant.json", "--evaluations", "2000", "--out", "best", "--json").Json;

        Problem problem = ProblemFile.Read(_folder["plant.json"]);
        Assert.Equal(("EUR", new WorkPeriod("year", 3400), 150_000), (problem.Currency, problem.Period, problem.MoveBudget));
        Assert.Equal([("Forklift", 78_950.0), ("Pallet jack", 9700), ("Tugger", 12_750)],
            layout["fleet"].AsArray().Select(kind => ((string)kind["vehicle"], Math.Round((double)kind["trips"]))));
        Assert.Contains("trips an hour", File.ReadAllText(_folder["best/report.html"]));
    }

    private ToolResult Run(params string[] arguments) => Tool.Run(_folder.Root, arguments).Succeeded();
}
