namespace LayoutFarm.Formats.Programs;

/// <summary>Where a program looks for other programs and for libraries.</summary>
/// <param name="variable">Gives a variable of the environment; null if it is not set.</param>
internal sealed class SearchPaths(Func<string, string?> variable)
{
    // Stands for any run's folder. It does not exist, so only a path that leads out of it finds anything.
    private static readonly string RunFolder = Path.Combine(Path.GetTempPath(), "layoutfarm-run-");

    public static SearchPaths OfThisProcess { get; } = new(Environment.GetEnvironmentVariable);

    /// <summary>Where <c>pip install --user</c> puts packages; null for an account without a home.</summary>
    public string? PythonUserBase =>
        variable("PYTHONUSERBASE") is [_, ..] stated ? stated
        : OperatingSystem.IsWindows() ? Below(variable("APPDATA"), "Python")
        : Below(variable("HOME"), ".local");

    /// <summary>The full path that a program means by a path.</summary>
    public static string FromRun(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, RunFolder));

    /// <summary>The folders of a list such as <c>PYTHONPATH</c> that lie outside a run's own.</summary>
    public IEnumerable<string> Folders(string name) => Entries(name).Select(FromRun).Where(Directory.Exists);

    /// <summary>The same, and the archives that such a list may hold.</summary>
    public IEnumerable<string> Places(string name) => Entries(name).Select(FromRun).Where(Path.Exists);

    /// <summary>What a command's first word means: a path from the folder, or a name on the PATH or in the folder.</summary>
    public string? Find(string word, string? folder = null)
    {
        string[] path = word.Contains('/') ? [] : Entries("PATH");
        string[] endings = OperatingSystem.IsWindows() ? ["", ".exe"] : [""];
        return path.Where(Path.IsPathRooted).Append(folder ?? RunFolder)
            .SelectMany(place => endings.Select(ending => Path.GetFullPath(word + ending, place)))
            .FirstOrDefault(File.Exists);
    }

    private static string? Below(string? folder, string name) => folder is [_, ..] ? Path.Combine(folder, name) : null;

    private string[] Entries(string name) =>
        (variable(name) ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
}
