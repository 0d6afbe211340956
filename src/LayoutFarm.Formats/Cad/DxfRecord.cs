using System.Globalization;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Cad;

/// <summary>One entity, table entry or section mark of a DXF file: its type, and the coded values that follow it.</summary>
internal sealed class DxfRecord(string file, int line, string type)
{
    public string Type => type;

    public List<(int Code, string Value)> Groups { get; } = [];

    /// <summary>The vertices of a polyline, or the attributes of a block's insertion.</summary>
    public List<DxfRecord> Parts => field ??= [];

    public string Place => $"{file}, line {line}";

    /// <summary>Reads the whole file. A value takes a line, below that of its code.</summary>
    public static IEnumerable<DxfRecord> All(string file, string text)
    {
        using var reader = new StringReader(text);
        DxfRecord? record = null;
        for (int line = 1; record?.Type != "EOF"; line += 2)
        {
            string? code = reader.ReadLine();
            string? value = reader.ReadLine();
            if (value is null || !int.TryParse(code, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number))
            {
                throw new InputException($"{file}, line {line}", value is null
                    ? "the drawing is cut off here. Save it again."
                    : "a DXF file has a group code here. Save the drawing again as ASCII DXF.");
            }

            if (number != 0)
            {
                record?.Groups.Add((number, value));
                continue;
            }

            if (record is not null)
            {
                yield return record;
            }

            record = new(file, line + 1, value.Trim().ToUpperInvariant());
        }
    }

    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    public double Number(int code, double otherwise = 0) => Text(code) is { } text ? Parse(text) : otherwise;

    /// <summary>All that have this code.</summary>
    public double[] Numbers(int code) => [.. Groups.Where(group => group.Code == code).Select(group => Parse(group.Value))];

    public bool HasFlag(int code, int bit) => ((long)Number(code) & bit) != 0;

    /// <summary>The point whose x has this code.</summary>
    public Point At(int code) => new(Number(code), Number(code + 10));

    public double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && Math.Abs(value) <= Limits.Magnitude
            ? value
            : throw new InputException(Place, $"this {type} has \"{text.Trim()}\" where a number belongs.");

    /// <summary>A record for each run of groups that starts with this code, such as each vertex of a light polyline.</summary>
    public List<DxfRecord> Split(int code, int until = -1)
    {
        List<DxfRecord> runs = [];
        foreach ((int Code, string Value) group in Groups.TakeWhile(group => group.Code != until))
        {
            if (group.Code == code)
            {
                runs.Add(new(file, line, type));
            }

            runs.LastOrDefault()?.Groups.Add(group);
        }

        return runs;
    }
}
