using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace LayoutFarm.Farm.Api;

/// <summary>Reads the parts of a request, and answers it.</summary>
internal static class HttpParts
{
    public static Person Caller(this HttpContext context) => context.Features.GetRequiredFeature<Person>();

    /// <summary>The handler, for administrators alone.</summary>
    public static RequestDelegate ForAdmins(RequestDelegate handler) => context => context.Caller().Admin
        ? handler(context)
        : throw new FarmException(Refusal.Forbidden, $"Only an administrator may do this, and {context.Caller().Name} is none.");

    public static string Route(this HttpContext context, string name) => context.Request.RouteValues[name] as string ?? "";

    public static string? Query(this HttpContext context, string name) => context.Request.Query[name].FirstOrDefault();

    public static long? Whole(this HttpContext context, string name, long min = 0, long max = long.MaxValue) =>
        context.Query(name) is not { } text ? null : WholeNumber.Parse(text, min, max)
            ?? throw new InputException(name, $"\"{text}\" is not {WholeNumber.Describe(min, max)}.");

    public static bool Flag(this HttpContext context, string name) => context.Query(name) is { } text
        && (bool.TryParse(text, out bool on) ? on : throw new InputException(name, $"expected true or false, not \"{text}\"."));

    public static Task JsonAsync<T>(this HttpContext context, T[] list) =>
        context.Response.WriteAsJsonAsync(list, ApiJson.Options);

    public static async Task JsonAsync<T>(this HttpContext context, Task<T> value) =>
        await context.Response.WriteAsJsonAsync(await value, ApiJson.Options);
}
