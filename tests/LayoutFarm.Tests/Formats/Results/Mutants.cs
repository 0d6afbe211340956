using System.Text.RegularExpressions;

namespace LayoutFarm.Tests.Formats.Results;

/// <summary>Seeded edits of a file's words and lines.</summary>
internal static partial class Mutants
{
    /// <summary>Asserts that each mutant is read or refused, and that both happen.</summary>
    public static void EndWell(string clean, int count, string[] intruders, Action<string, Random> read)
    {
        int refused = 0;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            string text = clean;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                text = Edit(text, intruders, random);
            }

            Exception? error = Record.Exception(() => read(text, random));
            Assert.True(error is null or InputException, $"Seed {seed}:\n{text}\n{error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, count - 1);
    }

    private static string Edit(string text, string[] intruders, Random random)
    {
        if (random.Next(4) == 0)
        {
            return string.Join('\n', text.Split('\n').Where((_, line) => line == 0 || random.Next(3) > 0));
        }

        MatchCollection words = Word().Matches(text);
        Match word = words[random.Next(words.Count)];
        string other = random.Next(3) == 0 ? words[random.Next(words.Count)].Value : intruders[random.Next(intruders.Length)];
        return text.Remove(word.Index, word.Length).Insert(word.Index, other);
    }

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();
}
