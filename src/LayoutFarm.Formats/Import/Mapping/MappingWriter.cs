using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>Writes a mapping as YAML for people to edit, with each open question as a comment above its key.</summary>
internal sealed partial class MappingWriter
{
    private const int CommentWidth = 110;

    private readonly StringBuilder _text = new();

    /// <param name="mapping">Keys at their defaults are left out.</param>
    /// <param name="refusal">Why it could not be read, if it could not.</param>
    public static string Write(ImportMapping mapping, string? refusal = null)
    {
        var writer = new MappingWriter();
        writer.Comment("", "How to read the tables. Give it to layoutfarm import with --map.");
        writer.Comment("", mapping.Questions is [] ? refusal is null ? null : $"Still open: {refusal}"
            : $"Put an answer in place of each \"{MappingFile.Open}\". A flag such as --column \"Staff=skip\" is written "
                + "Staff: skip here, and --only \"Floor=0\" is written Floor: {only: [0]}.");
        writer.Line("", "version", $"{MappingFile.Version}");
        foreach ((string key, string text) in MappingSettings.Of(mapping.Options))
        {
            writer.Line("", key, text);
        }

        writer.Line("", "encoding", mapping.CodePage?.WebName);
        writer.Map("", "layers", mapping.Options.Layers.Select(layer => (layer.Key, Keyword.Of(layer.Value), (string?)null)));
        writer.Line("", "tables", mapping.Tables.Count == 0 ? "[]" : "");
        foreach (TableMapping table in mapping.Tables)
        {
            writer.Table(table);
        }

        return writer._text.ToString();
    }

    private static string Column(ColumnMapping column) => column is { Unit: null, Only: [] } ? Answer(column.Role)
        : $"{{role: {Answer(column.Role)}{(column.Unit is { } unit ? $", unit: {unit.Symbol}" : "")}"
            + $"{(column.Only.Count > 0 ? $", only: {List(column.Only)}" : "")}}}";

    private static string Answer<T>(T? value)
        where T : struct, Enum => value is { } given ? Keyword.Of(given) : MappingFile.Open;

    private static string? UnlessDefault<T>(T value)
        where T : struct, Enum => value.Equals(default(T)) ? null : Keyword.Of(value);

    private static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Quoted))}]";

    [return: NotNullIfNotNull(nameof(text))]
    private static string? Quoted(string? text) =>
        text is null || (Plain().IsMatch(text) && !text.Equals("null", StringComparison.OrdinalIgnoreCase)) ? text
        : Unprintable().IsMatch(text) ? JsonSerializer.Serialize(text)
        : $"'{text.Replace("'", "''")}'";

    private void Table(TableMapping table)
    {
        const string Indent = "    ";
        Comment("  ", table.Question);
        Line("  - ", "kind", Answer(table.Kind));
        Line(Indent, "file", Quoted(table.File));
        Line(Indent, "sheet", Quoted(table.Sheet));
        Line(Indent, "range", table.Range?.ToString());
        Line(Indent, "starts", table.Starts.Count > 0 ? List(table.Starts) : null);
        Line(Indent, "title", Quoted(table.Title));
        Line(Indent, "form", UnlessDefault(table.Form));
        Line(Indent, "headings", table.Headings == 1 ? null : $"{table.Headings}");
        Line(Indent, "labels", UnlessDefault(table.Labels));
        Line(Indent, "side", table.IsChart ? Keyword.Of(table.Side) : null);
        Line(Indent, "rooms", table.Rooms ? "true" : null);
        Line(Indent, "positions", UnlessDefault(table.Positions));
        Line(Indent, "parts", UnlessDefault(table.Parts));
        Map(Indent, "columns", table.Columns.Select(column => (column.Key, Column(column), column.Question)));
        Map(Indent, "rows", table.Rows.Select(row => (row.Key, Answer(row.Use), row.Question)));
    }

    private void Map(string indent, string name, IEnumerable<(string Key, string Value, string? Question)> entries)
    {
        string? asked = null;
        foreach ((int i, (string key, string value, string? question)) in entries.Index())
        {
            Line(indent, name, i == 0 ? "" : null);
            Comment($"{indent}  ", question == asked ? null : question);
            Line($"{indent}  ", Quoted(key), value);
            asked = question;
        }
    }

    private void Line(string indent, string key, string? value) =>
        _text.Append(value is null ? "" : $"{indent}{key}: {value}".TrimEnd() + "\n");

    private void Comment(string indent, string? text)
    {
        string line = "";
        foreach (string word in Word().Matches(Unprintable().Replace(text ?? "", " ")).Select(match => match.Value))
        {
            if (line.Length > 0 && line.Length + word.Length >= CommentWidth)
            {
                _text.Append(indent).Append('#').Append(line).Append('\n');
                line = "";
            }

            line += $" {word}";
        }

        _text.Append(line.Length > 0 ? $"{indent}#{line}\n" : "");
    }

    // A flag stays on one line with its value, so that it can be copied.
    [GeneratedRegex("""(--[a-z-]+ )?"[^"]*"\S*|\S+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\p{L}\p{N}]([\p{L}\p{N} ._/-]*[\p{L}\p{N}])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex Unprintable();
}
