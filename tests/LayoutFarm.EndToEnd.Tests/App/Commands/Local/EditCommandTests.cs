using System.Net;
using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Text;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class EditCommandTests : IDisposable
{
    private static readonly object MovePress = new { kind = "move", department = Workshop.Press, x = 14.5, y = 0 };

    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public async Task A_killed_editor_has_lost_no_edit_no_variant_and_no_step_to_undo()
    {
        JsonNode last;
        using (RunningEditor killed = _shop.Edit())
        {
            await killed.PostAsync("branch");
            await killed.PostAsync("edit", new { kind = "pin", department = Workshop.Paint }, 'B');
            last = await killed.PostAsync("edit", MovePress, 'B');
            Tool.Run(_shop.Folder.Root, "edit", "plant.yaml", "--no-open").Refused("another editor", "--out");
            Tool.Run(_shop.Folder.Root, "edit", "plant.yaml", "--no-open", "--out", "other", "--port", $"{killed.Address.Port}")
                .Refused("--port", "in use");
        }

        using RunningEditor again = _shop.Edit();
        JsonNode resumed = await again.GetAsync("view");
        JsonNode undone = await again.PostAsync("undo", variant: 'B');
        again.Tool.Signal("INT");

        Assert.Equal(last["variants"].ToJsonString(), resumed["variants"].ToJsonString());
        Assert.Equal(last["draft"]["departments"].ToJsonString(), resumed["draft"]["departments"].ToJsonString());
        Assert.Equal(20, (double)undone["draft"]["departments"][Workshop.Press]["box"]["x"]);
        Assert.Contains("Variant B is as you left it.", again.Tool.Wait().Succeeded().Error);
    }

    [Fact, Long]
    public async Task Without_a_layout_a_workbook_gets_the_one_that_solve_finds()
    {
        Tool.Run(_shop.Folder.Root, "init", "demo").Succeeded();
        string[] search = ["demo/template.xlsx", "--evaluations", "2e5", "--seed", "3"];
        using var editor = new RunningEditor(_shop.Folder.Root, search);

        JsonNode solved = Tool.Run(_shop.Folder.Root, ["solve", .. search, "--json"]).Succeeded().Json;
        JsonNode view = await editor.IdleAsync();

        Assert.Equal(Figure.Brief((double)solved["businessCase"]["cost"]), (string)view["draft"]["figures"][0]["value"]);
        Assert.Equal(
            solved["departments"].AsArray().Select(one => (double)one["x"]),
            view["draft"]["departments"].AsArray().Select(one => (double)one["box"]["x"]));
        Assert.True(File.Exists(_shop.Folder["demo/template-edit/edits.json"]));
    }

    [Fact, Long]
    public async Task An_input_is_replaced_only_when_that_is_agreed_and_a_bad_request_changes_nothing()
    {
        string plant = File.ReadAllText(_shop.Folder["plant.yaml"]);
        _shop.Folder.Write("layout-a.json", _shop.Evaluate("start.yaml").Output);
        using var editor = new RunningEditor(_shop.Folder.Root, "plant.yaml", "layout-a.json", "--out", ".");
        JsonNode moved = await editor.PostAsync("edit", MovePress);
        string[] bad =
        [
            "", "null", "[]", "{}", """{"kind":"fly","department":1}""", """{"kind":"turn"}""",
            """{"kind":"turn","department":-1}""", """{"kind":"move","department":1,"x":1e999,"y":0}""",
            """{"kind":"moveDoor","department":1,"door":9,"x":0,"y":0}""",
        ];
        foreach (string body in bad)
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await editor.TryAsync("edit", body)).StatusCode);
        }

        HttpResponseMessage asked = await editor.TryAsync("save", false);
        Assert.Equal(HttpStatusCode.Conflict, asked.StatusCode);
        Assert.Equal(_shop.CostOf("start.yaml"), _shop.CostOf("layout-a.json"));

        await editor.PostAsync("save", true);
        Assert.Equal((string)moved["active"]["cost"], _shop.CostOf("layout-a.json"));
        Assert.Equal(plant, File.ReadAllText(_shop.Folder["plant.yaml"]));

        Assert.Null(moved["warning"]);
        File.SetLastWriteTimeUtc(_shop.Folder["plant.yaml"], DateTime.UtcNow.AddMinutes(1));
        Assert.StartsWith("plant.yaml has changed", (string)(await editor.GetAsync("view"))["warning"]);
        HttpResponseMessage[] stale =
        [
            await editor.Http.GetAsync("comparison", TestContext.Current.CancellationToken),
            await editor.Http.GetAsync("print?paper=A4&variant=A", TestContext.Current.CancellationToken),
            await editor.TryAsync("save", true),
        ];
        await Assert.AllAsync(stale, async answer => Assert.StartsWith(
            "plant.yaml has changed", await answer.Content.ReadAsStringAsync(TestContext.Current.CancellationToken)));
    }

    [Fact]
    public async Task A_request_acts_on_the_variant_that_it_names_whichever_another_tab_has_turned_to()
    {
        using RunningEditor editor = _shop.Edit();
        await editor.PostAsync("branch");
        await editor.PostAsync("show");

        JsonNode left = await editor.PostAsync("delete", variant: 'B');

        Assert.Equal("A", (string)Assert.Single(left["variants"].AsArray())["letter"]);
        Assert.Equal(HttpStatusCode.BadRequest, (await editor.TryAsync("edit", MovePress, 'B')).StatusCode);
        HttpResponseMessage unnamed = await editor.Http.PostAsync("undo", null, TestContext.Current.CancellationToken);
        Assert.Equal(HttpStatusCode.BadRequest, unnamed.StatusCode);
    }

    [Fact, Long]
    public async Task A_plan_outlasts_a_change_of_departments_and_so_do_its_files()
    {
        const string Plan = """
            site: {width: 6, height: 2}
            periods: [{flows: [{from: a, to: b, amount: 5}]}, {flows: [{from: b, to: a, amount: 2}]}]
            departments: [{id: a, area: 4}, {id: b, area: 4}]
            """;
        string agreed = await SaveAsync(Plan, 'A');
        byte[] saved = File.ReadAllBytes(_shop.Folder["plan-edit/layout-a.json"]);

        await SaveAsync(Plan.Replace("{id: a,", "{id: c, area: 4}, {id: a,"), 'B');

        Assert.Equal(saved, File.ReadAllBytes(_shop.Folder["plan-edit/layout-a.json"]));
        Assert.Equal(agreed, await SaveAsync(Plan, 'A'));

        async Task<string> SaveAsync(string problem, char variant)
        {
            _shop.Folder.Write("plan.yaml", problem);
            using var editor = new RunningEditor(_shop.Folder.Root, "plan.yaml", "--evaluations", "2000");
            await editor.IdleAsync();
            return (await editor.PostAsync("save", false, variant))["active"].ToJsonString();
        }
    }

    [Fact, Long]
    public async Task Edits_wait_for_a_search_and_all_that_it_finds_is_one_step_to_undo()
    {
        using RunningEditor editor = _shop.Edit();
        JsonNode before = await editor.GetAsync("view");
        JsonNode view = await editor.PostAsync("search", 3600);
        Assert.Equal(HttpStatusCode.BadRequest, (await editor.TryAsync("edit", MovePress)).StatusCode);
        while (view["undo"] is null)
        {
            await editor.GetAsync($"news?after={view["revision"]}");
            view = await editor.GetAsync("view");
        }

        await editor.PostAsync("stop");
        await editor.IdleAsync();
        JsonNode undone = await editor.PostAsync("undo");

        Assert.Null(undone["undo"]);
        Assert.Equal(before["draft"]["departments"].ToJsonString(), undone["draft"]["departments"].ToJsonString());
    }
}
