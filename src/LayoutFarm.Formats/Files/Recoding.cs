using System.Text;
using System.Text.Unicode;

namespace LayoutFarm.Formats.Files;

/// <summary>Applies <c>--encoding</c> to the files of a command, so that no reader needs to know of it.</summary>
/// <param name="Encoding">Null if none was named.</param>
/// <param name="Note">Takes the place and the words of a note that the encoding was not applied.</param>
internal sealed record Recoding(Encoding? Encoding, Action<string, string>? Note = null)
{
    private const int SampleLetters = 20;

    public static Recoding None { get; } = new(Encoding: null);

    public byte[] Read(string path) => Apply(path, InputFile.Read(path));

    /// <summary>The text as UTF-8; or the same array, if <see cref="TextDecoder"/> reads it rightly as it is.</summary>
    public byte[] Apply(string name, byte[] bytes)
    {
        if (Encoding is null or UTF8Encoding || TextDecoder.MarkOf(bytes) is not null)
        {
            return bytes;
        }

        if (!IsUtf8Text(bytes))
        {
            return Encoding.UTF8.GetBytes(TextDecoder.Decode(name, bytes, Encoding));
        }

        // One flag serves all the files, and those that LayoutFarm wrote are UTF-8. A few words in a code page are valid UTF-8
        // too, such as the Polish PÓŁKA, so the user is shown what was read.
        if (Note is not null && bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var first)
        {
            string before = Encoding.UTF8.GetString(bytes.AsSpan(0, first));
            string word = string.Concat(before.Reverse().TakeWhile(char.IsLetter).Take(SampleLetters).Reverse())
                + string.Concat(Encoding.UTF8.GetString(bytes.AsSpan(first))
                    .TakeWhile(letter => char.IsLetter(letter) || !char.IsAscii(letter)).Take(SampleLetters));
            Note(TextDecoder.Place(name, before), "the file is valid UTF-8, so it is not read as "
                + $"{TextDecoder.NameOf(Encoding)}. If \"{word}\" is garbled, save the file as UTF-8.");
        }

        return bytes;
    }

    // UTF-16 and ISO 2022 can be valid UTF-8 as well, but only with zeros or escapes.
    private static bool IsUtf8Text(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) && !bytes.ContainsAny((byte)0, (byte)0x1B);
}
