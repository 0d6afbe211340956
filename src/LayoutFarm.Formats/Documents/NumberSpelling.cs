using System.Globalization;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Documents;

/// <summary>Reads one file's numbers, with decimal commas and thousands separators wherever they leave no doubt.</summary>
internal sealed class NumberSpelling
{
    private DocumentNode? _decimalComma, _doubtful;

    public double Read(DocumentNode node)
    {
        string text = node.Text();
        double? point = NumberText.Parse(text, DecimalMark.Point);
        double? comma = text.AsSpan().ContainsAny('.', ',') ? NumberText.Parse(text, DecimalMark.Comma) : point;
        if (point is null)
        {
            _decimalComma = comma is null ? throw node.Expected(IsInfinite(text) ? "a finite number" : "a number") : node;
        }
        else if (comma is not null && comma != point)
        {
            // 1.200 is what JSON and YAML say it is, unless the file turns out to use decimal commas. 1,200 never is.
            _doubtful = text.Contains(',') ? throw Ambiguous(node, "") : node;
        }

        return _decimalComma is null || _doubtful is null
            ? point ?? comma.GetValueOrDefault()
            : throw Ambiguous(_doubtful, $", as line {_decimalComma.Line} has a decimal comma");
    }

    private static bool IsInfinite(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
        || text.ToUpperInvariant() is ".INF" or "-.INF" or ".NAN";

    private static InputException Ambiguous(DocumentNode node, string why)
    {
        string text = node.Text();
        return node.Error($"\"{text}\" may mean {As(DecimalMark.Point)} or {As(DecimalMark.Comma)}{why}. "
            + "Write numbers with a decimal point and no thousands separator.");

        string As(DecimalMark mark) => Figure.Exact(NumberText.Parse(text, mark).GetValueOrDefault());
    }
}
