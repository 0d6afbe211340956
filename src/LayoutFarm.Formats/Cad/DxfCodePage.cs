using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Cad;

/// <summary>The code page that a drawing states in <c>$DWGCODEPAGE</c>.</summary>
internal static partial class DxfCodePage
{
    // In UTF-8, every Chinese, Japanese and Korean letter starts with this byte or a higher one.
    private const byte ThreeByteLead = 0xE0;

    // Besides ANSI_N and DOSN, which give its number.
    private static readonly Dictionary<string, int> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["BIG5"] = 950,
        ["GB2312"] = 936,
        ["KSC5601"] = 949,
        ["JOHAB"] = 1361,
        ["MACINTOSH"] = 10000,
        ["MAC-ROMAN"] = 10000,
    };

    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="head">Their start, which holds the header.</param>
    /// <param name="recoding">For a drawing that states none.</param>
    public static byte[] InUtf8(string name, byte[] bytes, string head, Recoding recoding)
    {
        if (Stated(head) is not { } stated)
        {
            return recoding.Apply(name, bytes);
        }

        // From release 2007 on, the text is UTF-8 and the code page a leftover, which needs no note.
        bool isUnicode = UnicodeRelease().IsMatch(head);

        // Many programs write UTF-8 whatever they state. But a few letters of two bytes are often valid UTF-8 by chance.
        bool onlySeemsUtf8 = !isUnicode && !stated.IsSingleByte && Utf8.IsValid(bytes) && !Ascii.IsValid(bytes)
            && !bytes.ContainsAnyInRange(ThreeByteLead, byte.MaxValue);
        byte[] text = onlySeemsUtf8 ? Encoding.UTF8.GetBytes(TextDecoder.Decode(name, bytes, stated))
            : new Recoding(stated, isUnicode ? null : recoding.Note).Apply(name, bytes);
        if (text != bytes && recoding.Encoding is { } named && named.CodePage != stated.CodePage)
        {
            recoding.Note?.Invoke(name, $"the drawing states {TextDecoder.NameOf(stated)}, so it is not read as "
                + $"{TextDecoder.NameOf(named)}. If its names are garbled, save the file as UTF-8.");
        }

        return text;
    }

    private static Encoding? Stated(string head)
    {
        GroupCollection parts = CodePage().Match(head).Groups;
        int number = parts["number"].Success ? int.Parse(parts["number"].Value, CultureInfo.InvariantCulture)
            : parts["part"].Success ? Encoding.Latin1.CodePage - 1 + int.Parse(parts["part"].Value, CultureInfo.InvariantCulture)
            : Named.GetValueOrDefault(parts["name"].Value);
        return number == 0 ? null
            : number == Encoding.Latin1.CodePage ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(number);
    }

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?i:(ANSI_|DOS)(?<number>[0-9]{3,4})\b|ISO_?8859[-_](?<part>[1-9])\b|(?<name>\S+))")]
    private static partial Regex CodePage();

    [GeneratedRegex(@"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9][0-9])\b")]
    private static partial Regex UnicodeRelease();
}
