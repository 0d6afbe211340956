using System.Text;

namespace LayoutFarm.Formats.Files;

/// <summary>Turns a file's bytes into text: by its byte-order mark, else in the encoding given, else as strict UTF-8.</summary>
internal static class TextDecoder
{
    /// <summary>The way out for a file that <c>--encoding</c> does not apply to.</summary>
    public const string SaveAsUtf8 = "Save the file as UTF-8.";

    private const string SaveOrName = "Save the file as UTF-8, or give --encoding NAME, such as windows-1252 or utf-16.";

    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, Encoding.GetEncoding("utf-32BE"), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="encoding">That of a file without a mark.</param>
    /// <param name="wayOut">What a refusal advises.</param>
    public static string Decode(string name, byte[] bytes, Encoding? encoding = null, string wayOut = SaveOrName)
    {
        Encoding? marked = MarkOf(bytes);
        encoding = marked ?? encoding ?? Encoding.UTF8;
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        string text;
        try
        {
            // Joined files repeat the mark, and old DOS programs end with Ctrl-Z.
            text = strict.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        }
        catch (DecoderFallbackException error)
        {
            string before = encoding.GetString(bytes, 0, Math.Clamp(error.Index, 0, bytes.Length));
            throw new InputException(Place(name, before), marked is null
                ? $"the text is not {NameOf(encoding)}. {wayOut}"
                : $"the text is not {NameOf(encoding)}, though the file's byte-order mark says so. {SaveAsUtf8}");
        }

        // UTF-16 without its mark is valid in most encodings, with a zero beside each letter.
        return text.IndexOf('\0') is >= 0 and var zero
            ? throw new InputException(Place(name, text[..zero]), $"this is not a text file in {NameOf(encoding)}. {wayOut}")
            : text;
    }

    public static Encoding? MarkOf(byte[] bytes) => Array.Find(Marked, encoding => bytes.StartsWith(encoding.Preamble));

    public static string NameOf(Encoding encoding) => encoding.WebName.Replace("utf", "UTF");

    /// <summary>The file and the line on which this much of its text ends.</summary>
    public static string Place(string name, string before) =>
        $"{name}, line {before.ReplaceLineEndings("\n").AsSpan().Count('\n') + 1}";
}
