using LayoutFarm.Formats.Results;

namespace LayoutFarm.App.Output;

/// <summary>The end of every command that makes results, whether they were rendered here or on a coordinator.</summary>
internal static class RankedTable
{
    /// <summary>Prints the ranked table of the results in a folder, its caveats and the conclusion.</summary>
    public static void Print(string folder) =>
        Terminal.Line(File.ReadAllText(Path.Combine(folder, ResultFiles.Summary)).TrimEnd());

    /// <summary>Saves the files, and says where the report is and where any earlier results went.</summary>
    public static void Save(IReadOnlyList<ResultFile> files, string folder)
    {
        if (ResultFiles.Save(files, folder) is { } aside)
        {
            Terminal.Note($"The folder held other results. They are now in {aside}.");
        }

        Terminal.Note($"Wrote {Path.Combine(folder, ResultFiles.Report)} and the files beside it.");
    }
}
