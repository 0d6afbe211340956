using System.Text.Json.Nodes;

namespace LayoutFarm.EndToEnd.Tests.Support;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    /// <summary>Standard output as one JSON document.</summary>
    public JsonNode Json => JsonNode.Parse(Output);

    public ToolResult Succeeded() => Exited(0);

    public ToolResult Exited(int code)
    {
        Assert.True(ExitCode == code, $"Expected exit code {code}, not {ExitCode}.\n{Output}\n{Error}");
        return this;
    }

    /// <summary>Asserts exit code 2, a message with all these parts, and no stack trace.</summary>
    public void Refused(params string[] parts)
    {
        Exited(2);
        Assert.All(parts, part => Assert.Contains(part, Error));
        Assert.DoesNotContain("   at ", Error);
    }
}
