using System.Text;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>What some files hold: sheets of tables, and CAD drawings.</summary>
internal sealed record PlannerFiles(string[] Names, IReadOnlyList<Sheet> Sheets, IReadOnlyList<CadDrawing> Drawings)
{
    /// <summary>Whether a file that stands for a problem or a layout is a planner's, and not in a format of our own.</summary>
    public static bool Claims(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".xls" or ".csv" or ".tsv" or ".dxf" or ".dwg";

    public static PlannerFiles Read(IEnumerable<string> paths, Encoding? codePage, ReadingNotes notes) => Parse(
        paths.DistinctBy(path => path.Length > 0 ? Path.GetFullPath(path) : path).Select(path => (path, InputFile.Read(path))),
        codePage, notes);

    public static PlannerFiles Parse(IEnumerable<(string Name, byte[] Bytes)> files, Encoding? codePage, ReadingNotes notes)
    {
        List<string> names = [];
        List<Sheet> sheets = [];
        List<CadDrawing> drawings = [];
        foreach ((string name, byte[] bytes) in files)
        {
            names.Add(name);
            if (DxfFile.Claims(name, bytes))
            {
                drawings.Add(DxfFile.Parse(name, bytes, new Recoding(codePage, notes.Assume)));
            }
            else if (IsProblem(name, bytes, codePage))
            {
                throw new InputException(name, "this is a problem file already. Give it to layoutfarm solve.");
            }
            else
            {
                sheets.AddRange(SheetFile.Parse(name, bytes, codePage, notes));
            }
        }

        Sheet.TellApart(sheets);
        return new([.. names], sheets, drawings);
    }

    // Read as tables, it would lose what no table can say.
    private static bool IsProblem(string name, byte[] bytes, Encoding? codePage)
    {
        try
        {
            return Path.GetExtension(name).ToLowerInvariant() is ".json" or ".yaml" or ".yml"
                && ProblemFile.Parse(name, new Recoding(codePage).Apply(name, bytes)).Departments.Count > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
