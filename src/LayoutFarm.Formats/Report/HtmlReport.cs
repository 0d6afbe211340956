using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>The findings as one page that needs no script, no other file and no network. The conclusion comes first.</summary>
internal static class HtmlReport
{
    private const int MostRows = 200;

    private const string Style = """
        body { margin: 0 auto; max-width: 62rem; padding: 2rem 1.25rem 4rem; font: 16px/1.5 system-ui, sans-serif;
               color: #1b1f24; background: #fff; overflow-wrap: break-word; }
        h1 { margin: 0 0 1rem; font-size: 1.9rem; line-height: 1.2; }
        h2 { margin: 2.5rem 0 .75rem; padding-bottom: .25rem; font-size: 1.3rem; border-bottom: 1px solid #d5dae0; }
        .conclusion { padding: 1rem 1.25rem; font-size: 1.2rem; background: #eaf4fb; border-left: 5px solid #0072b2; }
        nav a { margin-right: 1rem; color: #0072b2; white-space: nowrap; }
        figure { margin: 1.5rem 0; break-inside: avoid; }
        figure svg { max-width: 100%; height: auto; }
        figcaption, .more { color: #555e68; font-size: .9rem; }
        .table { margin: 1.25rem 0; overflow-x: auto; }
        table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; }
        caption, summary { padding: .25rem 0; font-weight: 600; text-align: left; }
        summary { cursor: pointer; }
        th, td { padding: .25rem .7rem; text-align: left; vertical-align: top; }
        th { border-bottom: 1.5px solid #1b1f24; vertical-align: bottom; }
        tbody tr:nth-child(even) { background: #f4f6f8; }
        td.n { white-space: nowrap; }
        .n { text-align: right; }
        pre { padding: 1rem; overflow-x: auto; background: #f4f6f8; font-size: .85rem; }
        th[colspan] { text-align: center; border-bottom: 1px solid #8a939c; }
        .narrow { display: none; }
        @media screen and (max-width: 720px) {
          body { padding: 1rem .75rem 3rem; }
          .conclusion { padding: .75rem; font-size: 1.05rem; }
          .wide { display: none; }
          .narrow { display: block; }
          .drawing { overflow-x: auto; }
          .drawing svg { max-width: none; width: 720px; }
          caption span { position: sticky; left: 0; display: block; max-width: calc(100vw - 1.5rem); }
          th, td { padding: .25rem .45rem; }
          .verdict { position: sticky; right: 0; background: #fff; box-shadow: -2px 0 3px #0003; }
        }
        """;

    /// <param name="findings">What to show.</param>
    /// <param name="svg">Draws a chart for a wide page.</param>
    public static string Of(Findings findings, Func<Chart, string> svg) => Html.Page(findings.Name, Style, $"""
        <p class="conclusion">{Html.Text(findings.Conclusion)}</p>
        <nav>{string.Join(' ', findings.Sections.Select(part => $"<a href=\"#{part.Key}\">{Html.Text(part.Title)}</a>"))}</nav>
        {Html.Lines(findings.Sections.Select(section => Section(section, svg)))}
        """);

    private static string Section(Section section, Func<Chart, string> svg) => Html.Lines(
    [
        $"<section id=\"{section.Key}\">",
        $"<h2>{Html.Text(section.Title)}</h2>",
        .. section.Paragraphs.Select(paragraph => $"<p>{Html.Text(paragraph)}</p>"),
        .. section.Listing is { } listing ? [$"<pre>{Html.Text(listing)}</pre>"] : Array.Empty<string>(),
        .. section.Tables.Where(table => table is { Detail: false, Rows: not [] })
            .Select(table => Table(table, $"<caption><span>{Html.Text(table.Title)}</span></caption>")),
        .. section.Charts.Select(chart =>
            $"<figure>\n{Picture(chart, svg(chart))}<figcaption>{Html.Text(chart.Title)}</figcaption>\n</figure>"),
        .. section.Tables.Where(table => table.Detail)
            .Select(table => $"<details><summary>{Html.Text(table.Title)}</summary>\n{Table(table, "")}\n</details>"),
        "</section>",
    ]);

    // A chart is drawn again for a phone, where the wide one would shrink past reading. A layout scrolls there instead.
    private static string Picture(Chart chart, string wide) => chart is LayoutChart
        ? $"<div class=\"drawing\">{wide}</div>"
        : $"<div class=\"wide\">{wide}</div><div class=\"narrow\">{ChartFile.Svg(chart, Page.Narrow)}</div>";

    private static string Table(FindingsTable table, string caption)
    {
        var shown = ShownTable.Of(table, MostRows);
        string more = table.Rows.Count <= MostRows ? ""
            : $"<p class=\"more\">These are the first {MostRows} of {Figure.Whole(table.Rows.Count)} rows. "
                + $"All are in tables/{table.Key}.csv.</p>";
        IEnumerable<string> spans =
            shown.Groups.Select(one => $"<th colspan=\"{one.Columns.Length}\">{Html.Text(one.Name)}</th>");
        string groups = shown.Groups is [] ? "" : $"<tr>{string.Concat(spans)}</tr>";
        return Html.Lines(
        [
            $"<div class=\"table\"><table>{caption}",
            $"<thead>{groups}{Row("th", column => Html.Text(column.Heading))}</thead><tbody>",
            .. Enumerable.Range(0, shown.Rows).Select(row =>
                Row("td", column =>
                    column.Bold[row] ? $"<strong>{Html.Text(column.Cells[row])}</strong>" : Html.Text(column.Cells[row]))),
            $"</tbody></table>{more}</div>",
        ]);

        string Row(string tag, Func<ShownColumn, string> cell) =>
            $"<tr>{string.Concat(shown.Columns.Select(column => $"<{tag}{Class(column)}>{cell(column)}</{tag}>"))}</tr>";
    }

    private static string Class(ShownColumn column) => column switch
    {
        { Column.Repeats: false } => " class=\"n clock\"",
        { Column.Key: "verdict" } => " class=\"verdict\"",
        { Numeric: true } or { Column.Group: not null } => " class=\"n\"",
        _ => "",
    };
}
