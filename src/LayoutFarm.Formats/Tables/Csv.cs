using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace LayoutFarm.Formats.Tables;

/// <summary>CSV that pandas and R read with default options, and in which a spreadsheet finds no formula.</summary>
internal static class Csv
{
    public static byte[] Of(IEnumerable<object?> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" })
        using (SepWriter writer = Sep.New(',').Writer(options => options with { WriteHeader = false, Escape = true }).To(text))
        {
            foreach (IEnumerable<object?> values in rows.Prepend(header))
            {
                using SepWriter.Row row = writer.NewRow();
                foreach ((int column, object? value) in values.Index())
                {
                    row[column].Set(Field(value));
                }
            }
        }

        return bytes.ToArray();
    }

    private static string Field(object? value) => value switch
    {
        null => "",
        bool truth => truth ? "true" : "false",
        double number when !double.IsFinite(number) => "",
        string text when text.TrimStart() is ['=' or '+' or '-' or '@', ..] and not "+"
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => $"'{text}",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
