namespace LayoutFarm.Text;

/// <summary>Words the error for a name that is not among the known ones.</summary>
internal static class Suggestion
{
    private const int MostListed = 24;
    private const int LongestCompared = 100;

    // A name with more slips than one in so many letters is taken for another word, and gets the list.
    private const int LettersPerSlip = 3;

    /// <summary>For example: <c>"Weldng" is not a department. Did you mean "Welding"?</c></summary>
    public static string Unknown(string name, string kind, IEnumerable<string> known)
    {
        string[] names = [.. known];
        string? advice = Nearest(name, names) ?? (names.Length is > 0 and <= MostListed ? Choices(names) : null);
        return $"\"{name}\" is not {kind}.{advice}";
    }

    /// <summary>The same for a fixed set of keywords, which is always listed.</summary>
    public static string UnknownKeyword(string word, string kind, string[] known) =>
        $"\"{word}\" is not {kind}.{Nearest(word, known)}{Choices(known)}";

    private static string? Nearest(string name, string[] names)
    {
        string? nearest = name.Length > LongestCompared ? null : names.MinBy(other => Edits(name, other));
        return nearest is not null && Edits(name, nearest) <= name.Length / LettersPerSlip
            ? $" Did you mean \"{nearest}\"?"
            : null;
    }

    private static string Choices(string[] names) => $" Choose from: {string.Join(", ", names)}.";

    // The Levenshtein distance, blind to letter case.
    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replace = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
