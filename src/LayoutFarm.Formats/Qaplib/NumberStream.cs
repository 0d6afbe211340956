using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Files;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Qaplib;

/// <summary>The numbers of a QAPLIB file, which wraps its lines anywhere and now and then uses commas.</summary>
internal static partial class NumberStream
{
    /// <summary>Each number with its line, from 1.</summary>
    public static List<(double Value, int Line)> Read(string name, byte[] bytes, int most)
    {
        List<(double, int)> numbers = [];
        int line = 0;
        foreach (ReadOnlySpan<char> text in TextDecoder.Decode(name, bytes).AsSpan().EnumerateLines())
        {
            line++;
            foreach (ValueMatch match in Word().EnumerateMatches(text))
            {
                ReadOnlySpan<char> word = text.Slice(match.Index, match.Length);
                if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                    || value is not (>= 0 and <= Limits.Magnitude))
                {
                    ReadOnlySpan<char> shown = word[..Math.Min(word.Length, 40)];
                    throw Error(name, line, $"expected a number from 0 to 1e15, but found \"{shown}\".");
                }

                numbers.Add(numbers.Count < most ? (value, line) : throw Error(name, line, "the file goes on for too long."));
            }
        }

        return numbers.Count > 0 ? numbers : throw new InputException(name, "the file is empty.");
    }

    public static InputException Error(string name, int line, string cause) => new($"{name}, line {line}", cause);

    [GeneratedRegex(@"[^\s,\x1A]+")]
    private static partial Regex Word();
}
