using System.Globalization;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using PuppeteerSharp.Input;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>How soon the editor's cost follows a drop, and how evenly frames come during a drag, in a real Chromium.</summary>
internal static class Editing
{
    private const double AisleWidth = 3;
    private const double RowDepth = 8;
    private const int DragSteps = 240;

    // How long the page has been open before it is touched.
    private static readonly TimeSpan Looking = TimeSpan.FromSeconds(5);

    // From the release of the button to the first frame after the page has drawn the answer.
    private const string TimeDrops = """
        window.drops = [];
        window.armed = false;
        addEventListener('pointerup', released => {
          if (!armed) return;
          armed = false;
          const answered = new MutationObserver(() => {
            if (!document.body.classList.contains('waiting')) {
              answered.disconnect();
              requestAnimationFrame(() => setTimeout(() => drops.push(performance.now() - released.timeStamp)));
            }
          });
          answered.observe(document.body, { attributes: true });
        }, true);
        """;

    private const string TimeFrames = """
        window.gaps = [];
        window.lastFrame = undefined;
        window.counting ??= requestAnimationFrame(function count(now) {
          if (lastFrame) gaps.push(now - lastFrame);
          lastFrame = now;
          requestAnimationFrame(count);
        });
        """;

    public static async Task RunAsync()
    {
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();
        Console.WriteLine("| Departments | Aisles | Moved | First drop | Median drop | Slowest drop | "
            + "Frames a second: at rest | dragging | panning | Longest frame of a drag |");
        (int, bool, int, int)[] rows = [(50, true, 1, 40), (50, true, 10, 40), (500, false, 1, 40), (500, true, 1, 5)];
        foreach ((int count, bool aisles, int moved, int drops) in rows)
        {
            using var folder = new ScratchFolder();
            WritePlant(folder, count, aisles);
            using var editor = new RunningEditor(folder.Root, "plant.json", "layout.json");
            Planner planner = await Planner.OpenAsync(browser, editor);
            double[] resting = await FramesAsync(planner, () => Task.Delay(Looking));
            double[] times = await DropsAsync(planner, count, moved, drops);
            double[] dragging = await CircleAsync(planner, Planner.Department(count / 2), MouseButton.Left);
            double[] panning = await CircleAsync(planner, "#stage", MouseButton.Middle);
            Console.WriteLine(string.Create(CultureInfo.InvariantCulture,
                $"| {count} | {(aisles ? "yes" : "no")} | {moved} | {times[0]:0} ms | "
                + $"{times.Order().ElementAt(drops / 2):0} ms | {times.Max():0} ms | "
                + $"{Rate(resting):0} | {Rate(dragging):0} | {Rate(panning):0} | {dragging.Max():0} ms |"));
            await planner.Page.CloseAsync();
        }

        static double Rate(double[] gaps) => 1000 / gaps.Average();
    }

    // Each drop lands somewhere new, blocks aisles and overlaps neighbours, and is then undone.
    private static async Task<double[]> DropsAsync(Planner planner, int count, int moved, int drops)
    {
        var random = new Random(1);
        await planner.Page.EvaluateExpressionAsync(TimeDrops);
        for (int drop = 1; drop <= drops; drop++)
        {
            string before = await planner.CostAsync();
            int first = random.Next(count - moved + 1);
            await planner.PressAsync("Escape");
            foreach (int department in Enumerable.Range(first, moved).Where(_ => moved > 1))
            {
                await planner.WithShiftAsync(() => planner.ClickAsync(Planner.Department(department)));
            }

            await planner.Page.EvaluateExpressionAsync("armed = true");
            await planner.DragAsync(Planner.Department(first), random.Next(20, 80), random.Next(-60, 60));
            await planner.UntilAsync($"drops.length == {drop}");
            Assert.NotEqual(before, await planner.CostAsync());
            await planner.PressAsync("Control+z");
        }

        return await planner.Page.EvaluateExpressionAsync<double[]>("drops");
    }

    private static async Task<double[]> CircleAsync(Planner planner, string selector, MouseButton button)
    {
        Rectangle box = await planner.PixelsAsync(selector);
        await planner.Page.Mouse.MoveAsync((decimal)box.Centre.X, (decimal)box.Centre.Y);
        await planner.Page.Mouse.DownAsync(new() { Button = button });
        double[] gaps = await FramesAsync(planner, async () =>
        {
            for (int step = 1; step <= DragSteps; step++)
            {
                (double sin, double cos) = Math.SinCos(4 * Math.PI * step / DragSteps);
                await planner.Page.Mouse.MoveAsync(
                    (decimal)(box.Centre.X + 100 * sin), (decimal)(box.Centre.Y - 100 * cos + 100));
            }
        });
        await planner.PressAsync("Escape");
        await planner.Page.Mouse.UpAsync(new() { Button = button });
        return gaps;
    }

    private static async Task<double[]> FramesAsync(Planner planner, Func<Task> work)
    {
        await planner.Page.EvaluateExpressionAsync(TimeFrames);
        await work();
        return await planner.Page.EvaluateExpressionAsync<double[]>("gaps");
    }

    // Rows stand back to back between aisles, with one along each end. Every department sends three flows.
    private static void WritePlant(ScratchFolder folder, int count, bool aisles)
    {
        var random = new Random(count);
        int inRow = (int)Math.Ceiling(Math.Sqrt(1.8 * count));
        double[] ends = new double[(count + inRow - 1) / inRow];
        List<Placement> placed = [];
        for (int i = 0; i < count; i++)
        {
            int row = i / inRow;
            double width = 5 + 6 * random.NextDouble();
            double bottom = row * RowDepth + (row + 1) / 2 * AisleWidth;
            placed.Add(new($"Shop {i + 1}", AisleWidth + ends[row], bottom, width, RowDepth));
            ends[row] += width;
        }

        var problem = new Problem
        {
            Name = "Benchmark",
            Site = new(ends.Max() + 2 * AisleWidth, placed[^1].Top + AisleWidth),
            Travel = aisles ? new(AisleWidth) : null,
            Departments = [.. placed.Select(one => new Department(one.Id, one.Box.Area) { MaxAspectRatio = 3 })],
            Flows = [.. placed.SelectMany((from, i) => Enumerable.Range(0, 3).Select(_ =>
                new Flow(from.Id, placed[(i + random.Next(1, 2 * inRow)) % count].Id, random.Next(1, 100))))],
        };
        var layout = new RectangleLayout(placed);
        Assert.Empty(Evaluator.Evaluate(problem, layout).Violations);
        ProblemFile.Write(folder["plant.json"], problem);
        LayoutFile.Write(folder["layout.json"], problem, layout);
    }
}
