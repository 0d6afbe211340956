using System.Globalization;

namespace LayoutFarm.Formats.Files;

/// <summary>The names of a series of files, such as front-01.json to front-22.json.</summary>
internal sealed class NumberedFiles(string prefix, string[] extensions)
{
    /// <summary>They count from 1, with as many digits each as the last has.</summary>
    public string Stem(int index, int count) => $"{prefix}-{Digits(index + 1).PadLeft(Digits(count).Length, '0')}";

    /// <summary>The files of an earlier series in a folder that the new ones do not replace.</summary>
    public string[] Outdated(string folder, IEnumerable<OutputFile> written) =>
    [
        .. Directory.GetFiles(folder, $"{prefix}-*")
            .Where(path => extensions.Contains(Path.GetExtension(path))
                && Path.GetFileNameWithoutExtension(path)[(prefix.Length + 1)..] is [_, ..] number
                && number.All(char.IsAsciiDigit))
            .ExceptBy(written.Select(file => Path.GetFileName(file.Path)), Path.GetFileName),
    ];

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);
}
