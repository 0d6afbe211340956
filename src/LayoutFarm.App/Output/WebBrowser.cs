using System.ComponentModel;
using System.Diagnostics;

namespace LayoutFarm.App.Output;

/// <summary>The user's own browser.</summary>
internal static class WebBrowser
{
    /// <summary>Hands an address to the program that <c>BROWSER</c> names, or else to the desktop.</summary>
    public static bool TryOpen(string address)
    {
        string? chosen = Variable("BROWSER");

        // Without a display, the desktop's opener would start a text browser in this very terminal.
        if (chosen is null && OperatingSystem.IsLinux() && (Variable("DISPLAY") ?? Variable("WAYLAND_DISPLAY")) is null)
        {
            return false;
        }

        try
        {
            ProcessStartInfo start = chosen is null ? new(address) { UseShellExecute = true } : new(chosen, [address]);
            using var started = Process.Start(start);
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
