using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Report;

public class HtmlReportTests
{
    // The labels of the figures that overlap one another, or reach past the edge of their figure.
    private const string Look = """
        () => ({
          conclusion: document.querySelector('p').textContent,
          figures: [...document.querySelectorAll('figure svg')].filter(svg => svg.getBoundingClientRect().width > 0).length,
          smallest: Math.min(...[...document.querySelectorAll('section:not(#layouts) figure svg text')]
            .filter(text => text.getBoundingClientRect().width > 0)
            .map(text => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b))),
          verdictInView: document.querySelector('td.verdict')?.getBoundingClientRect().right <= innerWidth,
          pageFits: document.documentElement.scrollWidth <= innerWidth,
          collisions: [...document.querySelectorAll('section:not(#layouts) figure svg')].flatMap(svg => {
            const edge = svg.getBoundingClientRect();
            const labels = [...svg.querySelectorAll('text')]
              .map(text => ({ text: text.textContent, box: text.getBoundingClientRect() }));
            const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
              && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
            const outside = a => a.left < edge.left || a.right > edge.right || a.top < edge.top || a.bottom > edge.bottom;
            return labels.filter((a, i) => outside(a.box) || labels.some((b, j) => i != j && overlap(a.box, b.box)))
              .map(a => a.text);
          }),
        })
        """;

    private const string Flawed = """
        <script>console.error("broken")</script><p><img src="missing.png">
        <section><figure><svg><text x="20" y="20">one</text><text x="24" y="24">two</text></svg></figure></section>
        """;

    [Fact]
    public async Task In_Chromium_the_report_logs_nothing_fetches_nothing_and_has_no_colliding_labels()
    {
        using var folder = new ScratchFolder();
        await using HeadlessBrowser browser = await HeadlessBrowser.StartAsync();

        (string[] logged, string[] requested, JsonNode seen) = await LookAsync(browser, folder.Write("flawed.html", Flawed));
        Assert.Contains(logged, entry => entry.Contains("broken"));
        Assert.EndsWith("missing.png", Assert.Single(requested));
        Assert.Equal(2, seen["collisions"].AsArray().Count);

        foreach (string factors in new[] { "site: [6x5, 10x3]", "site: [6x5, 7x4, 9x3, 10x3, 13x2], islands: [2, 3, 4, 5]" })
        {
            string study = "name: <script>\nproblem: plant.json\nmethod: island-ga\nbudget: {evaluations: 1500}\n"
                + $"replicates: 5\nfactors: {{{factors}}}";
            ResultFiles.Save(ResultFiles.Render(LocalStudy.Run(LocalStudy.Read(study))), folder["results"]);

            foreach (int width in (int[])[1366, 375])
            {
                (logged, requested, seen) = await LookAsync(browser, folder["results/report.html"], width);

                Assert.Empty(logged);
                Assert.Empty(requested);
                Assert.Empty(seen["collisions"].AsArray());
                Assert.InRange((int)seen["figures"], 11, 18);
                Assert.InRange((double)seen["smallest"], 10, 20);
                Assert.Equal((true, true), ((bool)seen["verdictInView"], (bool)seen["pageFits"]));
                Assert.Equal(File.ReadAllLines(folder["results/summary.txt"])[^1], (string)seen["conclusion"]);
            }
        }
    }

    private static async Task<(string[] Logged, string[] Requested, JsonNode Seen)> LookAsync(
        HeadlessBrowser browser, string path, int width = 1366)
    {
        string address = new Uri(path).AbsoluteUri;
        Tab tab = await browser.OpenAsync(address);
        await tab.Page.SetViewportAsync(new() { Width = width, Height = 680 });
        string seen = await tab.Page.EvaluateExpressionAsync<string>($"JSON.stringify(({Look})())");
        return ([.. tab.Logged], [.. tab.Requested.Except([address])], JsonNode.Parse(seen));
    }
}
