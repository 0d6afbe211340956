using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using static LayoutFarm.EndToEnd.Tests.Editor.Support.Workshop;

namespace LayoutFarm.EndToEnd.Tests.Editor;

/// <summary>What the mouse and the keys are meant to do, in a real Chromium.</summary>
public sealed class GestureTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact, Long]
    public async Task Fields_and_lists_take_only_what_was_meant_for_them()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);

        // After the list, R turns and picks nothing.
        await planner.Page.FocusAsync("#chooser");
        await planner.Page.SelectAsync("#chooser", $"{Paint}");
        await planner.PressAsync("r");
        Assert.Equal(($"{Paint}", "5"), (await planner.ValueAsync("#chooser"), await planner.ValueAsync("#width")));

        await planner.TypeOverAsync("#width", "7");
        await planner.PressAsync("Tab");
        await planner.Page.Keyboard.TypeAsync("10");
        Assert.Equal("10", await planner.ValueAsync("#height"));
        await planner.PressAsync("Enter");

        // What is shown can be typed back, from any other place.
        await editor.PostAsync("edit", new { kind = "move", department = Store, x = 4.116593 });
        await editor.PostAsync("edit", new { kind = "move", department = Press, x = 12.116593 });
        await planner.Page.ReloadAsync();
        await planner.Page.WaitForSelectorAsync(".value");
        await planner.ClickAsync(Planner.Department(Store));
        string shown = await planner.ValueAsync("#x");
        await planner.TypeOverAsync("#x", "4\n");
        await planner.TypeOverAsync("#x", $"{shown}\n");
        await planner.AnsweredAsync();
        Assert.Equal(("4.11659", "Keeps every rule"), (await planner.ValueAsync("#x"), await planner.TextAsync("#verdict")));

        // A name is sent as the next press begins, and its answer must not take that click away.
        await planner.ClickAsync("#branch");
        await planner.Page.TypeAsync("#name", "A name that makes its tab wider");
        await planner.GrabAsync("#variant-A");
        while ((string)(await editor.GetAsync("view"))["active"]["name"] == "")
        {
            await Task.Yield();
        }

        await planner.Page.EvaluateExpressionAsync("fetch('plant')");
        await planner.Page.Mouse.UpAsync();
        await planner.AnsweredAsync();
        Assert.Equal("A", (string)(await editor.GetAsync("view"))["active"]["letter"]);

        await planner.Page.TypeAsync("#name", "First");
        await planner.ClickAsync("#y");
        Assert.Equal("y", await planner.Page.EvaluateExpressionAsync<string>("document.activeElement.id"));
        Assert.Empty(planner.Tab.Logged);
    }

    [Fact, Long]
    public async Task The_pointer_moves_what_it_seems_to_hold_and_nothing_else()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        await editor.PostAsync("edit", new { kind = "move", department = Press, x = 7, y = 15.5 });
        Planner planner = await Planner.OpenAsync(browser, editor);
        double metre = (await planner.PixelsAsync(".site")).Width / 40;

        // The press lies wholly under the paint shop.
        await planner.DragAsync(Planner.Department(Press), 13 * metre, 15.5 * metre);
        Assert.Equal([(20, 0), (5, 15)], await PlacesAsync(editor, Press, Paint));

        await planner.DragAsync(Planner.Department(Script), (await planner.PixelsAsync("aside")).Width, 0);
        Assert.Equal([(33, 0)], await PlacesAsync(editor, Script));
        Assert.Equal("Nothing was moved.", await planner.TextAsync("#status"));

        Rectangle paint = await planner.PixelsAsync(Planner.Department(Paint));
        await planner.ClickAsync(Planner.Department(Paint));
        await planner.Page.Mouse.DownAsync(new() { Count = 2 });
        await planner.Page.Mouse.MoveAsync((decimal)(paint.Centre.X + 2 * metre), (decimal)paint.Centre.Y, new() { Steps = 3 });
        await planner.Page.Mouse.UpAsync(new() { Count = 2 });
        await planner.AnsweredAsync();
        Assert.Equal([(7, 15)], await PlacesAsync(editor, Paint));
        Assert.Equal(0, await planner.CountAsync(".pinned"));

        await planner.ClickAsync(Planner.Department(Paint));
        await planner.Page.Mouse.DownAsync(new() { Count = 2 });
        await planner.Page.Mouse.UpAsync(new() { Count = 2 });
        await planner.AnsweredAsync();
        Assert.Equal(1, await planner.CountAsync(".pinned"));
        Assert.Empty(planner.Tab.Logged);
    }

    [Fact, Long]
    public async Task Several_move_together_a_swap_shows_what_it_shifts_and_a_fault_leads_to_its_place()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        using RunningEditor editor = _shop.Edit();
        Planner planner = await Planner.OpenAsync(browser, editor);
        Rectangle site = await planner.PixelsAsync(".site");
        double metre = site.Width / 40;

        await planner.ClickAsync(Planner.Department(Store));
        await planner.ClickAsync("#swap");
        await planner.Page.HoverAsync(Planner.Department(Script));
        await planner.UntilAsync("document.querySelectorAll('.landing').length == 3");
        Assert.EndsWith("which shifts Press.", await planner.TextAsync("#status"));
        await planner.PressAsync("o");
        await planner.UntilAsync("document.querySelectorAll('.landing').length == 2");
        await planner.PressAsync("Escape", "Escape");

        await planner.WithShiftAsync(async () =>
        {
            await planner.Page.Mouse.MoveAsync((decimal)(site.X + 18 * metre), (decimal)(site.Top + 10));
            await planner.Page.Mouse.DownAsync();
            await planner.Page.Mouse.MoveAsync(
                (decimal)(site.X + 39 * metre), (decimal)(site.Top - 8 * metre), new() { Steps = 3 });
            await planner.Page.Mouse.UpAsync();
            await planner.ClickAsync(Planner.Department(Paint));
        });
        Assert.Equal(3, await planner.CountAsync(".selected"));
        await planner.DragAsync(Planner.Department(Press), 2 * metre, 0);
        Assert.Equal([(35, 0), (22, 0), (7, 15)], await PlacesAsync(editor, Script, Press, Paint));
        await planner.ClickAsync("#pin");
        Assert.Equal(3, await planner.CountAsync(".pinned"));
        await planner.ClickAsync("#align-right");
        Assert.Equal([(35, 0), (34, 0), (30, 15)], await PlacesAsync(editor, Script, Press, Paint));

        await planner.PressAsync("Escape", "=", "=", "=", "=");
        await planner.ClickAsync(".fault");
        (Rectangle stage, Rectangle mark) = (await planner.PixelsAsync("#stage"), await planner.PixelsAsync(".mark.pointed"));
        Assert.NotNull(stage.Overlap(mark));
        Assert.InRange((await planner.PixelsAsync("#findings")).Height, 150, 650);
        Assert.Empty(planner.Tab.Logged);
    }

    [Fact]
    public async Task Several_layouts_open_as_variants_and_a_saved_file_opens_its_own_again()
    {
        _shop.Folder.Write("other.yaml", File.ReadAllText(_shop.Folder["start.yaml"]).Replace("x: 20,", "x: 12,"));
        using (RunningEditor editor = _shop.Edit("other.yaml"))
        {
            await editor.PostAsync("edit", new { kind = "reshape", department = Paint, vertical = false, length = 11 }, 'B');
            await editor.PostAsync("save", false, 'B');
            await editor.PostAsync("edit", new { kind = "nudge", department = Paint, right = 1, up = 0 }, 'B');
            await editor.PostAsync("show", variant: 'A');
        }

        using var again = new RunningEditor(_shop.Folder.Root, "plant.yaml", "plant-edit/layout-b.dxf");
        JsonNode view = await again.GetAsync("view");

        Assert.Equal(["A: start", "B: other"], view["variants"].AsArray().Select(tab => (string)tab["title"]));
        Assert.Equal("B", (string)view["active"]["letter"]);
    }

    private static async Task<(double, double)[]> PlacesAsync(RunningEditor editor, params int[] departments)
    {
        JsonNode all = (await editor.GetAsync("view"))["draft"]["departments"];
        return [.. departments.Select(i => ((double)all[i]["box"]["x"], (double)all[i]["box"]["y"]))];
    }
}
