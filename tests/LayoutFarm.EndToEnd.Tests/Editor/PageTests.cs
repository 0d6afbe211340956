using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using LayoutFarm.Text;
using static LayoutFarm.EndToEnd.Tests.Editor.Support.Workshop;

namespace LayoutFarm.EndToEnd.Tests.Editor;

/// <summary>The page in a real browser, against the real executable.</summary>
public sealed partial class PageTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Theory, Long]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_planner_drags_overlaps_undoes_pins_improves_and_saves(bool firefox)
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync(firefox);
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        double metre = (await planner.PixelsAsync(".site")).Width / 40;
        Assert.Equal(_shop.CostOf("start.yaml"), await planner.CostAsync());

        // It is let go a little short of the wall and the neighbour, and snaps to both.
        await planner.DragAsync(Planner.Department(Press), -7.8 * metre, -0.15 * metre);
        _shop.Folder.Write("dragged.yaml", File.ReadAllText(_shop.Folder["start.yaml"]).Replace("x: 20,", "x: 12,"));
        string dragged = _shop.CostOf("dragged.yaml");
        Assert.NotEqual(_shop.CostOf("start.yaml"), dragged);
        Assert.Equal(dragged, await planner.CostAsync());

        await planner.DragAsync(Planner.Department(Press), -2 * metre, 0);
        Assert.Equal("\"Steel store\" overlaps \"Press\" by 2 x 4.", await planner.TextAsync("#faults"));
        Assert.Equal(2 * metre, (await planner.PixelsAsync(".mark")).Width, 1.0);

        await planner.ClickAsync("#undo");
        Assert.Equal((dragged, "Keeps every rule"), (await planner.CostAsync(), await planner.TextAsync("#verdict")));

        await planner.ClickAsync("#pin");
        await planner.ClickAsync(Planner.Department(Paint));
        await planner.PressAsync("p");
        Assert.Equal(2, await planner.CountAsync(".pinned"));

        await planner.Page.SelectAsync("#duration", "600");
        await planner.ClickAsync("#improve");
        await planner.UntilAsync("document.querySelector('.change.better')");
        await planner.ClickAsync("#stop");
        await planner.UntilAsync("document.querySelector('#status').textContent.startsWith('The cost fell')");
        await planner.ClickAsync("#save");

        JsonNode saved = _shop.Evaluate("plant-edit/layout-a.json").Succeeded().Json;
        Assert.InRange((double)saved["cost"], 1, double.Parse(dragged, CultureInfo.InvariantCulture) - 1);
        Assert.Equal([12, 0, 6, 4], Sides(saved, Press));
        Assert.Equal([5, 15, 10, 5], Sides(saved, Paint));
        string shown = await planner.CostAsync();
        Assert.All(["json", "dxf", "xlsx"], kind => Assert.Equal(shown, _shop.CostOf($"plant-edit/layout-a.{kind}")));
        Assert.Contains($"cost {Figure.Of((double)saved["cost"])}", File.ReadAllText(_shop.Folder["plant-edit/layout-a.svg"]));
        Assert.Contains("what the layout costs", File.ReadAllText(_shop.Folder["plant-edit/report-a.html"]));
        Assert.Empty(planner.Tab.Logged);
        Assert.All(planner.Tab.Requested, address => Assert.StartsWith(editor.Address.AbsoluteUri, address));
    }

    [Fact, Long]
    public async Task Corners_doors_and_the_keyboard_all_edit_and_a_reload_loses_nothing()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        double fitted = (await planner.PixelsAsync(".site")).Width;
        await planner.PressAsync("-", "ArrowRight");
        double metre = (await planner.PixelsAsync(".site")).Width / 40;
        Assert.InRange(40 * metre, 0.6 * fitted, 0.8 * fitted);

        await planner.ClickAsync(Planner.Department(Store));
        await planner.DragAsync("[data-corner='2']", 4 * metre, 0);
        await planner.DragAsync("#selection [data-door='0']", 3 * metre, -0.5 * metre);
        await planner.PressAsync("d", "d", "ArrowLeft", "n", "s", "n", "s", "n", "r", "Shift+ArrowUp", "n", "Shift+W");
        await planner.Page.ReloadAsync();
        await planner.Page.WaitForSelectorAsync(".value");
        await planner.PressAsync("Control+z", "Control+y");

        // What is typed belongs to the department that it was typed for, whatever comes next in place of Enter.
        await planner.ClickAsync(Planner.Department(Paint));
        await planner.TypeOverAsync("#x", "6,5");
        await planner.ClickAsync(Planner.Department(Press));
        await planner.TypeOverAsync("#x", "31");
        await planner.PressAsync("Control+s");

        JsonNode saved = _shop.Evaluate("plant-edit/layout-a.json").Json;
        Assert.Equal([4, 0, 12, 4], Sides(saved, Store));
        Assert.Equal("""[{"x":12.8,"y":4}]""", saved["departments"][Store]["doors"].ToJsonString());
        Assert.Equal([20, 0, 5, 6], Sides(saved, Script));
        Assert.Equal([31, 2, 4, 6], Sides(saved, Press));
        Assert.Equal([6.5, 15, 12, 4.166667], Sides(saved, Paint));
        Assert.Empty(planner.Tab.Logged);
    }

    [Fact, Long]
    public async Task The_lines_of_a_CAD_plan_lie_on_the_floor()
    {
        File.AppendAllText(_shop.Folder["plant.yaml"], "\nplan: {x: 0, y: 0, lines: [[10, 5, 30, 5, 30, 15]]}\n");
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        double metre = (await planner.PixelsAsync(".site")).Width / 40;

        Assert.Equal(20, (await planner.PixelsAsync(".plan-line")).Width / metre, 0.3);
    }

    [Fact, Long]
    public async Task Names_stay_text_on_the_floor_in_the_comparison_and_in_a_print_to_scale()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        await planner.ClickAsync("#branch");
        await planner.Page.TypeAsync("#name", "<b>Mine</b>\n");
        await planner.DragAsync(Planner.Department(Script), -60, 0);
        await planner.ClickAsync(Planner.Department(Store));
        await planner.UntilAsync("document.querySelector('#flows').textContent.includes('to <script>')");

        await planner.ClickAsync("#compare");
        await planner.UntilAsync("[...document.querySelectorAll('#cards img')].filter(image => image.naturalWidth).length == 2");
        Assert.StartsWith("The mean cost is significantly lowest for B: <b>Mine</b>.", await planner.TextAsync("#conclusion"));
        Assert.StartsWith("1. B: <b>Mine</b>Best", await planner.TextAsync(".winner figcaption"));
        Assert.Contains(ScriptName, await planner.TextAsync("#labels"));
        Assert.Equal("<img src=x onerror=alert(1)> · LayoutFarm", await planner.Page.GetTitleAsync());
        Assert.Equal(0, await planner.CountAsync("body script, b, h1 *"));

        await planner.PressAsync("Escape", "Control+p");
        await planner.Page.SelectAsync("#paper", "A3");

        // The browser's own window for printing would wait for a person.
        await planner.Page.EvaluateExpressionAsync("window.print = () => window.printed = true");
        await planner.ClickAsync("#print-now");
        await planner.UntilAsync("window.printed");
        string pdf = Encoding.Latin1.GetString(await planner.Page.PdfDataAsync(new() { PreferCSSPageSize = true }));

        // One sheet of A3, on its long side, in points.
        string width = Assert.Single(PaperWidth().Matches(pdf)).Groups[1].Value;
        Assert.Equal(1191, double.Parse(width, CultureInfo.InvariantCulture), 1.0);
        Assert.Empty(planner.Tab.Logged);
    }

    [Fact]
    public async Task A_question_that_is_answered_after_another_tab_has_turned_away_deletes_the_variant_that_it_named()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        await planner.ClickAsync("#branch");
        planner.Page.Dialog += async (_, asked) =>
        {
            await editor.PostAsync("show", variant: 'A');
            await asked.Dialog.Accept();
        };

        await planner.ClickAsync("#delete");

        Assert.Equal("A", (string)Assert.Single((await editor.GetAsync("view"))["variants"].AsArray())["letter"]);
    }

    private static double[] Sides(JsonNode layout, int department) =>
        [.. ((string[])["x", "y", "width", "height"])
            .Select(side => Math.Round((double)layout["departments"][department][side], 6))];

    [GeneratedRegex(@"/MediaBox \[0 0 ([\d.]+)")]
    private static partial Regex PaperWidth();
}
