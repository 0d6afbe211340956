using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using ADRaffy.ENSNormalize;

namespace LayoutFarm.Formats.Parsing;

/// <summary>Names as people type them.</summary>
internal static partial class Label
{
    // Text below this is composed already, and loading the tables takes a tenth of a second.
    private const char FirstAccent = '\u0300';

    // No heading is longer, and a cell may hold a whole page.
    private const int MostLetters = 200;

    private static readonly SearchValues<char> Shell = SearchValues.Create("\"$`\\!=");

    /// <summary>Those that <see cref="Plain"/> makes a hyphen.</summary>
    public static SearchValues<char> Dashes { get; } = SearchValues.Create("-‐‑–—−－");

    /// <summary>The text with single plain spaces between its words and none around them; null if nothing is left.</summary>
    public static string? Tidy(ReadOnlySpan<char> text)
    {
        // Nearly every value is printable ASCII already, and a table of results has millions of them.
        string tidy = text.ContainsAnyExceptInRange('!', '~')
            ? Whitespace().Replace(text.ToString(), " ").Trim()
            : text.ToString();
        return tidy.Length == 0 ? null : tidy;
    }

    /// <summary>
    /// What all spellings of one name share: letter case, spaces and the Unicode form do not count, and 7, 07 and 7.0 are alike.
    /// </summary>
    public static string Key(string name) =>
        name is [>= '0' and <= '9', ..] && WholeNumber().Match(name) is { Success: true } number ? number.Groups[1].Value
        : Ascii.IsValid(name) ? name.Replace(" ", "").ToLowerInvariant()
        : string.Concat(Composed(name).Where(letter => letter != ' ').Select(Plain)).ToLowerInvariant();

    /// <summary>A keyword without its punctuation, so that "Best-known" and "best_known" are both "bestknown".</summary>
    public static string Word(string text) => string.Concat(Key(text).Where(char.IsLetterOrDigit));

    /// <summary>Lower-case words with one space between them, however they were joined.</summary>
    public static string Words(string text) =>
        Breaks().Replace(Composed(string.Concat(text.Take(MostLetters).Select(Plain))).Replace('²', '2'), " ")
            .Trim().ToLowerInvariant();

    /// <summary>Whether it reaches a command as it is, when a hint puts it in double quotes before an equals sign.</summary>
    public static bool IsSafeInQuotes(string text) => text is not ("" or "*" or ['-' or '@', not (>= '0' and <= '9'), ..])
        && !text.AsSpan().ContainsAny(Shell);

    /// <summary>The text in Unicode's form NFC, in which é is one character however it was typed.</summary>
    public static string Composed(string text) => text.AsSpan().ContainsAnyInRange(FirstAccent, char.MaxValue)
        ? ENSNormalize.NF.NFC(text)
        : text;

    /// <summary>The ASCII character for a full-width or typographic one.</summary>
    public static char Plain(char letter) => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        '‐' or '‑' or '–' or '—' or '−' => '-',
        '‘' or '’' => '\'',
        '“' or '”' => '"',
        _ => letter,
    };

    /// <summary>Whether the text is what people write beside a sum.</summary>
    public static bool IsTotal(string text) => Total().IsMatch(Composed(text));

    [GeneratedRegex(@"[^\p{L}\p{N}#]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Breaks();

    [GeneratedRegex(@"[\s\p{Cc}\u200B\uFEFF]+")]
    private static partial Regex Whitespace();

    [GeneratedRegex(@"^0*([0-9]{1,15})(?:[.,]0{1,2})?$")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(
        @"^((grand|sub|row|column)[ -]?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt|Σ|∑)"
        + @"( \(?(in|out|from|to|area|flows?|trips|loads|inbound|outbound|received|sent)\)?)?[:.]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
