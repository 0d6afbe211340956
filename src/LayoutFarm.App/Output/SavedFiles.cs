using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>How a command writes what <c>--out</c> names.</summary>
internal static class SavedFiles
{
    private const int MostNamed = 8;

    /// <summary>Writes files of one folder, and says where any went that were in their way.</summary>
    public static void Write(params OutputFile[] files) => Write(files, outdated: []);

    /// <inheritdoc cref="EarlierFiles.Replace"/>
    public static void Write(OutputFile[] files, string[] outdated)
    {
        if (EarlierFiles.Replace(files, outdated) is [var first, ..] kept)
        {
            Terminal.Note(kept.Length > MostNamed
                ? $"What was there is kept in {Path.GetDirectoryName(first)}."
                : $"What was there is kept as {Figure.List(kept, "and")}.");
        }
    }
}
