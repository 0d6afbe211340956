using System.Text.Json;
using System.Text.Json.Serialization;

namespace LayoutFarm.Farm.Api;

/// <summary>The JSON of the API, which is also what <c>--json</c> prints.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };
}

/// <summary>The body of every answer that is not a success.</summary>
internal sealed record ApiError(string Error);

/// <summary>The answer of <c>/health</c> when nothing is wrong.</summary>
internal sealed record Health(string Status)
{
    public static Health Active { get; } = new("active");

    public static Health Standby { get; } = new("standby");
}
