using LayoutFarm.Formats.Export;

namespace LayoutFarm.Tests.Formats.Export;

internal static class Exported
{
    /// <summary>In the format that the extension names.</summary>
    public static void Write(string path, Problem problem, Layout layout) =>
        File.WriteAllBytes(path, LayoutExports.ByExtension[Path.GetExtension(path)](problem, layout));
}
