using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>One page for whoever decides on a layout, the answer first. It needs no script and no other file.</summary>
internal static class BusinessReport
{
    public const string FileName = "report.html";

    private const int MostViolations = 30;

    private const string Style = """
        @page { margin: 14mm 13mm; }
        body { margin: 0 auto; max-width: 62rem; padding: 2rem 1.25rem 4rem; font: 15px/1.45 system-ui, sans-serif;
               color: #1b1f24; background: #fff; overflow-wrap: break-word;
               -webkit-print-color-adjust: exact; print-color-adjust: exact; }
        h1 { margin: 0; font-size: 1.9em; line-height: 1.2; }
        h2 { margin: 1.6em 0 .5em; padding-bottom: .2em; font-size: 1.25em; border-bottom: 1px solid #d5dae0; }
        h2, caption { break-after: avoid; }
        p, ul { margin: .6em 0; }
        li { margin: .25em 0; break-inside: avoid; }
        .note { color: #4b545e; font-size: .9em; }
        .verdict { margin: 1em 0; padding: .8em 1em; font-size: 1.2em; background: #eaf4fb; border-left: 5px solid #0072b2; }
        .verdict.against { background: #fcefe6; border-color: #d55e00; }
        dl { display: flex; flex-wrap: wrap; gap: .6em; margin: 1em 0; }
        dl div { flex: 1 1 7.5em; padding: .5em .7em; border: 1px solid #d5dae0; border-radius: 4px; }
        dt, dd small { color: #4b545e; font-size: .85em; }
        dd { margin: 0; }
        dd strong { display: block; font-size: 1.25em; white-space: nowrap; }
        figure { margin: .5em 0; break-inside: avoid; }
        figure svg { display: block; width: 100%; height: auto; }
        .table { margin: .8em 0; overflow-x: auto; }
        table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
        caption { padding: .25em .5em; font-weight: 600; text-align: left; }
        tr { break-inside: avoid; }
        th, td { padding: .25em .5em; text-align: left; vertical-align: top; border-bottom: 1px solid #e4e8ec; }
        th { border-bottom: 1.5px solid #1b1f24; vertical-align: bottom; }
        th small { display: block; color: #4b545e; font-weight: normal; }
        td:first-child { min-width: 10.5em; }
        .n { text-align: right; }
        td.n { white-space: nowrap; }
        .total td { font-weight: 600; background: #f4f6f8; }
        @media print {
          body { max-width: none; padding: 0; font-size: 9.5pt; }
          .table { overflow: visible; }
          section, .table { break-inside: avoid; }
          figure svg { max-height: 225mm; }
        }
        """;

    /// <param name="record">A layout that has been appraised.</param>
    /// <param name="ranking">Those that it was chosen from, if any.</param>
    public static string Of(LayoutRecord record, LayoutRanking? ranking = null)
    {
        Problem problem = record.Problem;
        var headline = new Headline(record.Appraisal!) { IsSearched = record.Method is not null };
        Panel[] panels = [.. Panel.Of(problem, record.Layout, record.Evaluation)];
        var traffic = new TrafficSection(headline, record.Layout, panels);
        string body = Html.Lines(
            SummarySection.Opening(headline),
            Violations(record),
            SummarySection.Comparison(headline),
            SummarySection.Payback(headline),
            PeriodSection.Of(headline),
            ranking is null ? null : AlternativeSection.Of(headline, ranking),
            FloorSection.Of(headline, record.Layout, traffic.Marked),
            MoveSection.Of(headline),
            traffic.Draw(),
            FleetSection.Of(headline),
            WaitSection.Of(headline),
            AssumptionSection.Of(headline, record));
        return Html.Page(Title(problem), Style, body);
    }

    private static string Title(Problem problem) => (problem.Name is "" ? "Plant" : problem.Name)
        + (problem.Current.Count + problem.Periods.Count > 0 ? ": does moving pay?" : ": what the layout costs");

    private static string? Violations(LayoutRecord record)
    {
        IReadOnlyList<Violation> broken = record.Evaluation.Violations;
        return broken.Count == 0 ? null : Html.Section("rules", "The rules that it breaks", Html.List(
        [
            .. broken.Take(MostViolations).Select(violation => violation.Message),
            broken.Count > MostViolations ? $"There are {Figure.Whole(broken.Count - MostViolations)} more." : null,
        ]));
    }
}
