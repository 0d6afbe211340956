using Microsoft.AspNetCore.Http;

namespace LayoutFarm.Farm.Api;

/// <summary>Reads the parts of a request, and answers it.</summary>
internal static class HttpParts
{
    public static string Route(this HttpContext context, string name) => context.Request.RouteValues[name] as string ?? "";

    public static string? Query(this HttpContext context, string name) => context.Request.Query[name].FirstOrDefault();

    public static long? Whole(this HttpContext context, string name) =>
        context.Query(name) is not { } text ? null
        : long.TryParse(text, out long number) && number >= 0 ? number
        : throw new InputException(name, $"\"{text}\" is not a whole number.");

    public static bool Flag(this HttpContext context, string name) => context.Query(name) is { } text
        && (bool.TryParse(text, out bool on) ? on : throw new InputException(name, $"expected true or false, not \"{text}\"."));

    public static Task JsonAsync<T>(this HttpContext context, T[] list) =>
        context.Response.WriteAsJsonAsync(list, ApiJson.Options);

    public static async Task JsonAsync<T>(this HttpContext context, Task<T> value) =>
        await context.Response.WriteAsJsonAsync(await value, ApiJson.Options);
}
