using LayoutFarm.Text;

namespace LayoutFarm.Farm;

/// <summary>States, actions, roles and levels as commands, routes and messages spell them.</summary>
internal static class EnumWords
{
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static T Parse<T>(string text, string kind, string place)
        where T : struct, Enum
    {
        Dictionary<string, T> known = Enum.GetValues<T>().ToDictionary(Word, StringComparer.OrdinalIgnoreCase);
        return known.TryGetValue(text, out T value)
            ? value
            : throw new InputException(place, Suggestion.Unknown(text, kind, known.Keys));
    }
}
