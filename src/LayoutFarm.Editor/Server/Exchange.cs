using System.Text.Json;
using LayoutFarm.Cancellation;
using LayoutFarm.Editor.Working;
using Microsoft.AspNetCore.Http;

namespace LayoutFarm.Editor.Server;

/// <summary>Requests and answers as JSON, and every failure as a sentence for the page to show.</summary>
internal static class Exchange
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        AllowOutOfOrderMetadataProperties = true,
    };

    /// <summary>A route that changes nothing, and so gives up if the page stops waiting for it.</summary>
    public static RequestDelegate Question(Func<HttpRequest, object> answer) =>
        context => WriteAsync(context, Interruption.Allow(() => answer(context.Request), context.RequestAborted));

    /// <summary>The same for one that is about a variant, and takes a body.</summary>
    public static RequestDelegate Question<T>(Func<char, T, object> answer) => async context =>
    {
        T body = await ReadAsync<T>(context.Request);
        await Question(request => answer(VariantOf(request), body))(context);
    };

    /// <summary>A route that acts on a variant, and is carried out even if its page is gone by then.</summary>
    public static RequestDelegate Command(Func<char, object> act) =>
        context => WriteAsync(context, act(VariantOf(context.Request)));

    /// <summary>The same for one that takes a body.</summary>
    public static RequestDelegate Command<T>(Func<char, T, object> act) =>
        async context => await WriteAsync(context, act(VariantOf(context.Request), await ReadAsync<T>(context.Request)));

    /// <summary>The letter of the one that the page shows. Another tab may have turned to another since.</summary>
    public static char VariantOf(HttpRequest request) => request.Query["variant"].ToString() is [var letter]
        ? letter
        : throw new InputException("The request does not name its variant.");

    public static Task WriteAsync(HttpContext context, object answer) =>
        context.Response.WriteAsJsonAsync(answer, answer.GetType(), Options, context.RequestAborted);

    public static async Task ExplainFailuresAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            context.Response.StatusCode = error switch
            {
                InputException => StatusCodes.Status400BadRequest,
                ConsentNeededException => StatusCodes.Status409Conflict,
                BadHttpRequestException bad => bad.StatusCode,
                _ => StatusCodes.Status500InternalServerError,
            };
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync(error.Message);
        }
    }

    private static async Task<T> ReadAsync<T>(HttpRequest request)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, Options)
                ?? throw new InputException("The request is empty.");
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new InputException($"The request cannot be understood. {error.Message}");
        }
    }
}
