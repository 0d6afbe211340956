using PuppeteerSharp;

namespace LayoutFarm.EndToEnd.Tests.Editor.Support;

/// <summary>Works the editor's page with the mouse and the keyboard, and reads what it shows.</summary>
internal sealed class Planner(Tab tab)
{
    private const string Cost = "#figures .value";

    public Tab Tab => tab;

    public IPage Page => tab.Page;

    public static async Task<Planner> OpenAsync(HeadlessBrowser browser, RunningEditor editor)
    {
        var planner = new Planner(await browser.OpenAsync(editor.Address.AbsoluteUri));
        await planner.Page.WaitForSelectorAsync(Cost);
        return planner;
    }

    public static string Department(int index) => $"rect.department[data-department='{index}']";

    public Task<string> CostAsync() => TextAsync(Cost);

    public Task<string> TextAsync(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    public Task<string> ValueAsync(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).value", selector);

    public Task<int> CountAsync(string selector) =>
        Page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    /// <summary>Where something is on the screen, from the top left corner.</summary>
    public async Task<Rectangle> PixelsAsync(string selector)
    {
        double[] box = await Page.EvaluateFunctionAsync<double[]>("""
            selector => {
              const element = document.querySelector(selector);
              if (!element.ownerSVGElement) {
                const { x, y, width, height } = element.getBoundingClientRect();
                return [x, y, width, height];
              }

              // Firefox would count the stroke of a shape too, and Chromium would not.
              const [box, zoom] = [element.getBBox(), element.getCTM().a];
              const origin = element.ownerSVGElement.getBoundingClientRect();
              return [origin.x + box.x * zoom, origin.y + box.y * zoom, box.width * zoom, box.height * zoom];
            }
            """, selector);
        return new(box[0], box[1], box[2], box[3]);
    }

    public async Task GrabAsync(string selector)
    {
        Rectangle box = await PixelsAsync(selector);
        await Page.Mouse.MoveAsync((decimal)box.Centre.X, (decimal)box.Centre.Y);
        await Page.Mouse.DownAsync();
    }

    /// <summary>Drags something by so many pixels.</summary>
    public async Task DragAsync(string selector, double right, double down)
    {
        Rectangle box = await PixelsAsync(selector);
        await GrabAsync(selector);
        await Page.Mouse.MoveAsync((decimal)(box.Centre.X + right), (decimal)(box.Centre.Y + down), new() { Steps = 4 });
        await Page.Mouse.UpAsync();
        await AnsweredAsync();
    }

    public async Task ClickAsync(string selector)
    {
        await GrabAsync(selector);
        await Page.Mouse.UpAsync();
        await AnsweredAsync();
    }

    public async Task WithShiftAsync(Func<Task> gesture)
    {
        await Page.Keyboard.DownAsync("Shift");
        await gesture();
        await Page.Keyboard.UpAsync("Shift");
    }

    public async Task TypeOverAsync(string selector, string text)
    {
        await Page.EvaluateFunctionAsync("selector => document.querySelector(selector).select()", selector);
        await Page.TypeAsync(selector, text);
    }

    /// <summary>Presses keys one after another, each such as <c>r</c> or <c>Control+z</c>.</summary>
    public async Task PressAsync(params string[] chords)
    {
        foreach (string[] keys in chords.Select(chord => chord.Split('+')))
        {
            foreach (string key in keys)
            {
                await Page.Keyboard.DownAsync(key);
            }

            foreach (string key in keys.Reverse())
            {
                await Page.Keyboard.UpAsync(key);
            }

            await AnsweredAsync();
        }
    }

    public Task UntilAsync(string condition) => Page.WaitForExpressionAsync(condition, new() { PollingInterval = 20 });

    /// <summary>Waits until no command is under way. It does not poll, which would slow what a benchmark times.</summary>
    public Task AnsweredAsync() => Page.EvaluateExpressionAsync("""
        new Promise(done => {
          const watch = new MutationObserver(check);
          watch.observe(document.body, { attributes: true });
          check();
          function check() {
            if (!document.body.classList.contains('waiting')) {
              watch.disconnect();
              requestAnimationFrame(() => setTimeout(done));
            }
          }
        })
        """);
}
