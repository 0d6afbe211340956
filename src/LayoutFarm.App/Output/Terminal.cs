using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using Spectre.Console;

namespace LayoutFarm.App.Output;

/// <summary>Results go to standard output and all else to standard error. Users' text is never markup or control.</summary>
internal static class Terminal
{
    /// <summary>Whether standard error is a terminal that can redraw a line.</summary>
    public static bool IsLive { get; } = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Prints a line of the result.</summary>
    public static void Line(string text = "") => Console.Out.WriteLine(Safe(text));

    /// <summary>Prints the result as JSON, in UTF-8 whatever the locale.</summary>
    public static void Json(JsonNode document)
    {
        using Stream output = Console.OpenStandardOutput();
        output.Write(System.Text.Encoding.UTF8.GetBytes(JsonText.Of(document)));
    }

    /// <summary>Prints a line of progress or advice.</summary>
    public static void Note(string text) => Log(Safe(text) + Environment.NewLine);

    public static void Error(string text)
    {
        bool colour = IsLive && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";
        Log($"{(colour ? "\e[1;31merror:\e[0m" : "error:")} {Safe(text)}{Environment.NewLine}");
    }

    /// <summary>Writes to standard error as it is. A log that is full, closed or too large stops no work.</summary>
    public static void Log(string text)
    {
        try
        {
            Console.Error.Write(text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // There is nowhere left to say so.
        }
    }

    /// <summary>Prints aligned columns, wrapped to a terminal's width. A header that starts with &gt; aligns right.</summary>
    public static void Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        int width = Console.IsOutputRedirected ? short.MaxValue : Math.Max(80, AnsiConsole.Profile.Width);
        Array.ForEach(Lines(headers, rows, width), Console.Out.WriteLine);
    }

    /// <summary>The lines of a <see cref="Table"/>. By default there is one for each row.</summary>
    public static string[] Lines(
        IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows, int width = short.MaxValue)
    {
        var grid = new Grid();
        foreach (string header in headers)
        {
            grid.AddColumn(new GridColumn { Alignment = header.StartsWith('>') ? Justify.Right : Justify.Left });
        }

        grid.AddRow([.. headers.Select(header => Cell(header.TrimStart('>'), new Style(decoration: Decoration.Bold)))]);
        foreach (IReadOnlyList<string> row in rows)
        {
            grid.AddRow([.. row.Select(text => Cell(text, Style.Plain))]);
        }

        using var text = new StringWriter();
        bool plain = Console.IsOutputRedirected || !AnsiConsole.Profile.Capabilities.Ansi;
        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = plain ? AnsiSupport.No : AnsiSupport.Yes,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = width;
        console.Write(grid);
        return [.. text.ToString().TrimEnd().Split('\n').Select(line => line.TrimEnd())];

        static Spectre.Console.Text Cell(string value, Style style) => new(Safe(value).ReplaceLineEndings(" "), style);
    }

    /// <summary>The text with no control character but the line feed.</summary>
    public static string Safe(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));
}
