using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace LayoutFarm.Formats.Files;

/// <summary>Turns a file's bytes into text, whichever way an editor or a spreadsheet saved it.</summary>
internal static class TextDecoder
{
    // How much of a file is searched for the zeros of UTF-16, and how rare they may be: most letters of some scripts have none.
    private const int SampleBytes = 512;
    private const int MostBytesPerZero = 8;

    // A sign of one encoding must outnumber those against it so many times, so that a few stray bytes decide nothing.
    private const int Majority = 4;

    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, Encoding.GetEncoding("utf-32BE"), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="codePage">The encoding of a file that is not Unicode; Windows-1252 unless given.</param>
    public static string Decode(string name, ReadOnlySpan<byte> bytes, Encoding? codePage = null)
    {
        Encoding encoding = UnicodeOf(bytes) ?? codePage ?? Western;
        string text = encoding is UTF8Encoding && !Utf8.IsValid(bytes) ? Mend(bytes) : encoding.GetString(bytes);

        // Joined files repeat the mark, and old DOS programs end with Ctrl-Z.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.Contains('\0') ? throw new InputException(name, "this is not a text file.") : text;
    }

    /// <summary>Whether <see cref="Decode"/> has to assume a code page, which the file does not state.</summary>
    public static bool NeedsCodePage(ReadOnlySpan<byte> bytes) => UnicodeOf(bytes) is null;

    private static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // Without a mark, UTF-16 shows in the zero that pads each digit, comma and Latin letter.
        ReadOnlySpan<byte> start = bytes[..Math.Min(bytes.Length, SampleBytes)];
        Span<int> zeros = [0, 0];
        for (int i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        return zeros[1] > start.Length / MostBytesPerZero + Majority * zeros[0] ? Encoding.Unicode
            : zeros[0] > start.Length / MostBytesPerZero + Majority * zeros[1] ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) || IsMostlyUtf8(Encoding.UTF8.GetString(bytes)) ? Encoding.UTF8
            : null;
    }

    // Bytes that are no UTF-8 were typed into the file with an older editor.
    private static string Mend(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            bool valid = Rune.DecodeFromUtf8(bytes, out Rune rune, out length) == OperationStatus.Done;
            text.Append(valid ? rune.ToString() : Western.GetString(bytes[..length]));
        }

        return text.ToString();
    }

    // One stray byte must not garble every other accent in the file.
    private static bool IsMostlyUtf8(string text) =>
        text.Count(letter => !char.IsAscii(letter)) > Majority * text.AsSpan().Count('\uFFFD');
}
