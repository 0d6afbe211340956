using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>How a command writes what <c>--out</c> names.</summary>
internal static class SavedFiles
{
    /// <summary>Writes files of one folder, and says where any went that were in their way.</summary>
    public static void Write(params OutputFile[] files)
    {
        if (EarlierFiles.Replace(files) is [_, ..] kept)
        {
            Terminal.Note($"What was there is kept as {Figure.List(kept, "and")}.");
        }
    }
}
