using System.Text.Json;

namespace LayoutFarm.Text;

/// <summary>The members of an enum as users type and read them: <c>UnitCosts</c> is <c>unit-costs</c>.</summary>
internal static class Keyword
{
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string All<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(Of));

    public static T Parse<T>(string text, string kind, string place)
        where T : struct, Enum
    {
        Dictionary<string, T> known = Enum.GetValues<T>().ToDictionary(Of, StringComparer.OrdinalIgnoreCase);
        return known.TryGetValue(text.Trim(), out T value)
            ? value
            : throw new InputException(place, Suggestion.UnknownKeyword(text, kind, [.. known.Keys]));
    }
}
