namespace LayoutFarm.Farm.Configuration;

internal static class ApiAddress
{
    public const string Default = "http://127.0.0.1:7410";

    /// <summary>The text is not repeated in the message, in case a secret was put into it.</summary>
    public static Uri Parse(string text, string place) =>
        Uri.TryCreate(text, UriKind.Absolute, out Uri? url)
        && url is { Scheme: "http" or "https", UserInfo: "", PathAndQuery: "/" }
            ? url
            : throw new InputException(
                place, $"write the API's address as http://HOST:PORT or https://HOST:PORT, such as {Default}.");
}
