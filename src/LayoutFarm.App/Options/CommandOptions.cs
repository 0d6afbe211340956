using System.CommandLine;

namespace LayoutFarm.App.Options;

internal static class CommandOptions
{
    public static void AddOptions(this Command command, IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }
}
