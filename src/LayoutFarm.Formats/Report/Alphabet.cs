using System.Globalization;
using System.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>Stand-ins for the letters that pdflatex and the standard fonts of PDF lack. Different names stay different.</summary>
internal static class Alphabet
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] Names = ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho "
        + "sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega").Split(' ');

    /// <summary>As LaTeX calls it; null for any other letter.</summary>
    public static string? GreekName(Rune letter) =>
        letter.IsBmp && Letters.IndexOf((char)letter.Value) is >= 0 and var position ? Names[position] : null;

    public static string CodePoint(Rune letter) => string.Create(CultureInfo.InvariantCulture, $"(U+{letter.Value:X4})");
}
