using System.Text.Json;

namespace LayoutFarm.Formats.Import;

/// <summary>The members of an enum as users type them: <c>UnitCosts</c> is <c>unit-costs</c>.</summary>
internal static class Keyword
{
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string All<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(Of));

    public static T Parse<T>(string text, string what, string place)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => Of(value).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)).ToArray() is [var found]
            ? found
            : throw new InputException(place, $"\"{text}\" is not {what}. Choose from: {All<T>()}.");
}
