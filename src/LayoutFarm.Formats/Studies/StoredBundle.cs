using System.Buffers;
using System.Text;
using System.Text.Unicode;
using LayoutFarm.Formats.Files;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Studies;

/// <summary>
/// Migrates the bundles in journals. Earlier releases stored files in any encoding that they could guess, so this repeats their
/// guess: the results must keep the names that they had.
/// </summary>
internal static class StoredBundle
{
    // The figures of that guess: the bytes searched for the zeros of UTF-16, how rare those may be, and the majority needed.
    private const int SampleBytes = 512;
    private const int MostBytesPerZero = 8;
    private const int Majority = 4;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The bundle that its files give today with the right <c>--encoding</c>.</summary>
    public static StudyBundle Migrate(StudyBundle stored)
    {
        try
        {
            return stored.Files.Values.Append(stored.Content).All(IsPlainUtf8) ? stored : StudyFile.Recode(stored, Migrate);
        }
        catch (InputException)
        {
            // Whoever reads the study reports this.
            return stored;
        }
    }

    private static bool IsPlainUtf8(byte[] bytes) => Utf8.IsValid(bytes) && !bytes.Contains((byte)0);

    private static byte[] Migrate(string name, byte[] bytes)
    {
        try
        {
            TextDecoder.Decode(name, bytes);
            return bytes;
        }
        catch (InputException)
        {
            Encoding guess = TextDecoder.MarkOf(bytes) ?? Guess(bytes);
            return Encoding.UTF8.GetBytes((guess is UTF8Encoding ? Mend(bytes) : guess.GetString(bytes)).TrimEnd('\u001A', '\0'));
        }
    }

    private static Encoding Guess(byte[] bytes)
    {
        int sample = Math.Min(bytes.Length, SampleBytes);
        int even = ZerosAt(parity: 0), odd = ZerosAt(parity: 1);
        string text = Encoding.UTF8.GetString(bytes);
        return odd > sample / MostBytesPerZero + Majority * even ? Encoding.Unicode
            : even > sample / MostBytesPerZero + Majority * odd ? Encoding.BigEndianUnicode
            : text.Count(letter => !char.IsAscii(letter)) > Majority * text.AsSpan().Count('\uFFFD') ? Encoding.UTF8
            : Western;

        int ZerosAt(int parity) => Enumerable.Range(0, sample).Count(i => i % 2 == parity && bytes[i] == 0);
    }

    // A stray byte in UTF-8 was a letter of Windows-1252.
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
}
