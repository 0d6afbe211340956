using System.Globalization;
using System.Text;
using OxyPlot;

namespace LayoutFarm.Formats.Report;

/// <summary>
/// One page of PDF for OxyPlot to draw on, in the standard font Helvetica. OxyPlot's own writes no letter beyond ASCII, and
/// stamps each file with the time.
/// </summary>
internal sealed class PdfCanvas(int width, int height) : ClippingRenderContext
{
    // Helvetica's line in ems, and the part of it below the baseline.
    private const double Line = 1.15, Descent = 0.25;

    private static readonly Encoding WinAnsi = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly StringBuilder _content = new();
    private readonly SortedSet<byte> _opacities = [];

    public byte[] ToFile()
    {
        string states = string.Concat(_opacities.Select(alpha => $"/A{alpha} << /ca {Share(alpha)} /CA {Share(alpha)} >> "));
        string content = Invariant($"1 0 0 -1 0 {height} cm\n{_content}");
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            Invariant($"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {width} {height}] /Contents 4 0 R ")
            + $"/Resources << /Font << /F 5 0 R >> /ExtGState << {states}>> >> >>",
            Invariant($"<< /Length {content.Length} >>\nstream\n{content}\nendstream"),
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
        ];
        StringBuilder file = new("%PDF-1.4\n"), index = new(Invariant($"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n"));
        foreach ((int i, string body) in objects.Index())
        {
            index.Append(Invariant($"{file.Length:D10} 00000 n \n"));
            file.Append(Invariant($"{i + 1} 0 obj\n{body}\nendobj\n"));
        }

        return Encoding.ASCII.GetBytes(
            Invariant($"{file}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n"));
    }

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin) => Stroke(points, stroke, thickness, dashArray, "S");

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
        Paint(fill, "rg", $"{Path(points)} f");
        Stroke(points, stroke, thickness, dashArray, "s");
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        double x = -MeasureText(text, fontFamily, fontSize, fontWeight).Width * ((int)halign + 1) / 2;
        double y = fontSize * (Descent - Line * (1 - (int)valign) / 2);
        (double sin, double cos) = double.SinCosPi(rotate / 180);
        string place = $"{Numbers(cos, sin, sin, -cos, p.X, p.Y)} Tm {Numbers(x, y)} Td";
        Paint(fill, "rg", $"BT /F {Numbers(fontSize)} Tf {place} <{Convert.ToHexString(Letters(text))}> Tj ET");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        StandardFonts.Helvetica.RegularFont.Measure(Encoding.Latin1.GetString(Letters(text)), fontSize, out double wide, out _);
        return new(wide, Line * fontSize);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        OxyRect clip = clippingRectangle;
        _content.Append("q ").Append(Numbers(clip.Left, clip.Top, clip.Width, clip.Height)).Append(" re W n\n");
    }

    protected override void ResetClip() => _content.Append("Q\n");

    // The encoding takes the accent off a Latin letter that it lacks.
    private static byte[] Letters(string? text) => WinAnsi.GetBytes(string.Concat((text ?? "").EnumerateRunes().Select(letter =>
        Rune.IsControl(letter) || letter.Value == '\u200B' ? ""
        : Alphabet.GreekName(letter)
            ?? (letter.Value != '?' && WinAnsi.GetBytes($"{letter}")[0] == '?' ? Alphabet.CodePoint(letter) : $"{letter}"))));

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Numbers(params double[] numbers) =>
        string.Join(' ', numbers.Select(number => number.ToString("0.###", CultureInfo.InvariantCulture)));

    private static string Share(params byte[] channels) => Numbers([.. channels.Select(channel => channel / 255.0)]);

    private static string Path(IList<ScreenPoint> points) =>
        string.Join(' ', points.Select((point, i) => $"{Numbers(point.X, point.Y)} {(i == 0 ? 'm' : 'l')}"));

    private void Stroke(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes, string ending)
    {
        string pen = $"{Numbers(thickness)} w 1 j [{Numbers([.. (dashes ?? []).Select(dash => dash * thickness)])}] 0 d";
        Paint(thickness > 0 ? colour : OxyColors.Undefined, "RG", $"{pen} {Path(points)} {ending}");
    }

    private void Paint(OxyColor colour, string use, string drawing)
    {
        if (colour.IsVisible())
        {
            _opacities.Add(colour.A);
            _content.Append(Invariant($"q /A{colour.A} gs {Share(colour.R, colour.G, colour.B)} {use} {drawing} Q\n"));
        }
    }
}
