using System.IO.Enumeration;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Which of the given sheets a mapping means. A later export often has another name.</summary>
internal static class SheetMatch
{
    /// <summary>Null if it is not there, and is only skipped.</summary>
    public static Sheet? Find(TableMapping table, IReadOnlyList<Sheet> sheets)
    {
        Sheet[] inFile = InFile(table.File, sheets);
        Sheet[] named = [.. inFile.Where(sheet => sheet.Name == table.Sheet)];
        named = named is not [] ? named
            : [.. inFile.Where(sheet => table.Sheet is null || Label.Key(sheet.Name ?? "") == Label.Key(table.Sheet))];
        return named switch
        {
            [var only] => only,
            _ when table.Kind == TableKind.Skip => null,
            [var first, var second, ..] => throw Error(first.File == second.File
                ? $"{first.FileInFlags} has several sheets. Name one with the key sheet."
                : $"this could be {first.FileInFlags} or {second.FileInFlags}. Name one with the key file."),
            _ when inFile is [] => throw Error(
                Suggestion.Unknown(table.File ?? "", "among the files", sheets.Select(sheet => sheet.FileInFlags).Distinct())
                + " Give the file too, or correct its name here. A * stands for the part of a name that changes."),
            _ => throw Error(Suggestion.Unknown(table.Sheet ?? "", $"a sheet of {inFile[0].FileInFlags}",
                inFile.Select(sheet => sheet.Name).OfType<string>())),
        };

        InputException Error(string cause) => new(table.Source ?? "the mapping", cause);
    }

    /// <summary>
    /// The tables, with each file or lone sheet that is missing replaced by the one that has plainly taken its place. A file that
    /// is skipped gets an entry for each of its sheets.
    /// </summary>
    public static TableMapping[] Renamed(IReadOnlyList<TableMapping> tables, IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        List<string> unnamed = [.. sheets.Except(tables.SelectMany(table => InFile(table.File, sheets)))
            .Select(sheet => sheet.FileInFlags).Distinct()];
        string[] missing = [.. tables.Where(table => table.Kind != TableKind.Skip).Select(table => table.File).OfType<string>()
            .Distinct().Where(file => InFile(file, sheets) is [])];
        Dictionary<string, string> successors = [];
        foreach (string file in missing)
        {
            if (Nearest(file, unnamed) is { } given && Nearest(given, missing) == file)
            {
                successors[file] = given;
            }
        }

        if (missing is [var lone] && unnamed is [var other] && tables.All(table => table.File == lone))
        {
            successors[lone] = other;
        }

        foreach ((string file, string given) in successors)
        {
            notes.Assume(given, $"it takes the place of the mapping's {file}.");
        }

        TableMapping[] renamed =
            [.. tables.Select(table => table with { File = successors.GetValueOrDefault(table.File ?? "") ?? table.File })];
        return [.. renamed.SelectMany(table => InFile(table.File, sheets) switch
        {
            var all when table is { Kind: TableKind.Skip, Sheet: null, Range: null } && all is [_, _, ..] =>
                all.Select(sheet => table with { File = sheet.FileInFlags, Sheet = sheet.Name }),
            [var only] when renamed.All(mate => mate.File != table.File || mate.Sheet == table.Sheet) =>
                [table with { Sheet = only.Name }],
            _ => [table],
        })];
    }

    // The one name that has the most words in common with this one, such as flows-feb.csv with flows-jan.csv.
    private static string? Nearest(string name, IEnumerable<string> others) =>
        others.GroupBy(other => Words(other).Intersect(Words(name)).Count()).Where(alike => alike.Key > 0)
            .MaxBy(alike => alike.Key)?.ToArray() is [var only] ? only : null;

    private static string[] Words(string file) => Label.Words(string.Concat(
        Path.GetFileNameWithoutExtension(file).Select(letter => char.IsDigit(letter) ? ' ' : letter)))
        .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Sheet[] InFile(string? file, IReadOnlyList<Sheet> sheets) =>
        sheets.Where(sheet => file is null || sheet.FileInFlags == file || sheet.File == file).ToArray() is [_, ..] exact ? exact
        : [.. sheets.Where(sheet =>
            FileSystemName.MatchesSimpleExpression(Path.GetFileName(file), Path.GetFileName(sheet.File)))];
}
