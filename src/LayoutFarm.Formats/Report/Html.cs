using System.Net;

namespace LayoutFarm.Formats.Report;

/// <summary>The parts of a report. Each takes plain text, so nothing that a user wrote can become markup.</summary>
internal static class Html
{
    public static string Text(string text) => WebUtility.HtmlEncode(text);

    /// <summary>A whole page under its title, which runs no script and loads no other file. The body is markup.</summary>
    public static string Page(string title, string style, string body) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>{Text(title)}</title>
        <style>
        {style}
        </style>
        </head>
        <body>
        <h1>{Text(title)}</h1>
        {body}
        </body>
        </html>

        """;

    /// <summary>Parts that are markup already. A null one is left out.</summary>
    public static string Lines(params IEnumerable<string?> parts) => string.Join('\n', parts.OfType<string>());

    public static string Section(string key, string title, params IEnumerable<string?> parts) =>
        Lines([$"<section id=\"{key}\">", $"<h2>{Text(title)}</h2>", .. parts, "</section>"]);

    public static string Paragraph(string text) => $"<p>{Text(text)}</p>";

    public static string Note(string text) => $"<p class=\"note\">{Text(text)}</p>";

    public static string List(IEnumerable<string?> items) =>
        Lines(["<ul>", .. items.OfType<string>().Select(item => $"<li>{Text(item)}</li>"), "</ul>"]);

    /// <param name="caption">Null for none.</param>
    /// <param name="headings">One that starts with &gt; is over numbers. What follows a line feed is its unit.</param>
    /// <param name="rows">The body.</param>
    public static string Table(string? caption, IReadOnlyList<string> headings, IEnumerable<TableRow> rows)
    {
        return Lines(
        [
            "<div class=\"table\"><table>",
            caption is null ? null : $"<caption>{Text(caption)}</caption>",
            $"<thead><tr>{string.Concat(headings.Select((text, i) => Cell("th", i, Heading(text))))}</tr></thead><tbody>",
            .. rows.Select(row => (row.IsTotal ? "<tr class=\"total\">" : "<tr>")
                + $"{string.Concat(row.Cells.Select((text, i) => Cell("td", i, Text(text))))}</tr>"),
            "</tbody></table></div>",
        ]);

        string Cell(string tag, int column, string content) =>
            $"<{tag}{(headings[column].StartsWith('>') ? " class=\"n\"" : "")}>{content}</{tag}>";

        static string Heading(string text) => text.TrimStart('>').Split('\n', 2) is [var name, var unit]
            ? $"{Text(name)}<small>{Text(unit.Trim())}</small>"
            : Text(text.TrimStart('>'));
    }
}

internal sealed record TableRow(params IReadOnlyList<string> Cells)
{
    public bool IsTotal { get; init; }
}
