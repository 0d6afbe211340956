using System.Globalization;
using System.Text;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>programs</c>. Nothing is run here.</summary>
internal static class ProgramReader
{
    /// <summary>The names of the files that travel with the programs. None leads out of its folder.</summary>
    public static IEnumerable<DocumentNode> Files(DocumentNode root) => Programs(root).SelectMany(one => FilesOf(one.Value));

    /// <summary>Refuses a command that names a script beside the study, if that script would not travel with it.</summary>
    public static void RequireListed(DocumentNode root, string folder)
    {
        foreach ((_, DocumentNode program) in Programs(root))
        {
            HashSet<string> listed = [.. FilesOf(program).Select(PathOf)];
            IEnumerable<DocumentNode> words = program.Optional("command") is { IsList: true } command ? command.Items() : [];
            if (words.FirstOrDefault(word => IsBeside(PathOf(word)) && !listed.Contains(PathOf(word))) is { } forgotten)
            {
                throw forgotten.Error($"a run's folder holds only the program's files. Add: files: [{PathOf(forgotten)}]");
            }

            if (words.FirstOrDefault(word => IsAstray(word.Text())) is { } astray)
            {
                string full = Path.GetFullPath(Path.Combine(folder, astray.Text()));
                throw astray.Error($"a run has a folder of its own, from which .. leads elsewhere. Write {full}");
            }
        }

        bool IsAstray(string path) => path.Split('/', '\\').Contains("..") && File.Exists(Path.Combine(folder, path))
            && !File.Exists(SearchPaths.FromRun(path));

        bool IsBeside(string path) =>
            Path.HasExtension(path) && OutsideProgram.StaysInFolder(path) && File.Exists(Path.Combine(folder, path));
    }

    /// <summary>For each program with code that does not travel, a file for the bundle that lists it as it is here.</summary>
    public static IEnumerable<KeyValuePair<string, byte[]>> OutsideLists(DocumentNode root, StudyBundle bundle) =>
        from program in Read(root, bundle, [])
        let code = OutsideCode.Find(program, SearchPaths.OfThisProcess)?.Digests
        where code is { Count: > 0 }
        let lines = code.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => $"{file.Value} {file.Key}")
        select KeyValuePair.Create(ListOf(program.Name), Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    public static bool IsOutsideList(string name) => name.StartsWith(ListOf(""), StringComparison.Ordinal);

    /// <param name="root">The study.</param>
    /// <param name="bundle">Its files.</param>
    /// <param name="others">The methods whose names are taken.</param>
    public static OutsideProgram[] Read(DocumentNode root, StudyBundle bundle, IReadOnlyList<ISearchMethod> others)
    {
        HashSet<string> taken = [.. others.Select(method => method.Name)];
        return [.. Programs(root).Select(program =>
        {
            // A study's methods match in any letter case.
            string name = program.Key.Text().ToLowerInvariant();
            return !DeclaredSetting.IsName(name)
                ? throw program.Key.Error("a program's name is a letter, and then letters, digits, hyphens and underscores.")
                : !taken.Add(name) ? throw program.Key.Error($"there is a method called {name} already. Choose another name.")
                : Read(name, program.Value, bundle, held: StatesBudget(root, program.Value));
        })];
    }

    private static IEnumerable<(DocumentNode Key, DocumentNode Value)> Programs(DocumentNode root) =>
        root.Optional("programs")?.Entries() ?? [];

    private static bool StatesBudget(DocumentNode root, DocumentNode program) => root.Optional(Factor.Budget) is not null
        || (root.Optional("factors")?.Optional(Factor.Budget) is not null
            && program.Optional("settings")?.Optional(Factor.Budget) is null);

    private static OutsideProgram Read(string name, DocumentNode program, StudyBundle bundle, bool held)
    {
        DocumentNode command = program.Only("a program", "command", "files", "settings", "timeout").Required("command");
        string[] words = command.IsList
            ? [.. command.Items().Select(word => word.Text())]
            : throw command.Expected(
                "a list of the program and its arguments, such as [python3, search.py], as no shell reads it");
        if (words is [] or ["", ..] || words.Any(word => word.Contains('\0')))
        {
            throw command.Error("the command needs a program to run, and cannot hold a null character.");
        }

        Dictionary<string, byte[]> files = [];
        foreach (DocumentNode file in FilesOf(program))
        {
            files[PathOf(file)] = bundle.Files.GetValueOrDefault(file.Text())
                ?? throw file.Error($"{file.Text()} did not come with the study.");
        }

        if (files.GetValueOrDefault(words[0].Replace("./", "")) is [(byte)'#', (byte)'!', ..] script
            && script.AsSpan().IndexOf((byte)'\n') is > 0 and var end && script[end - 1] == '\r')
        {
            throw command.Error($"{words[0]} has Windows line endings, so its #! line names no program. Save it with LF.");
        }

        TimeSpan? timeout = program.Optional("timeout") is { } time ? Budget.ParseTime(time.Text(), time.Place).TimeLimit : null;
        return new(name, words, files, Settings(program.Optional("settings")), timeout)
        {
            IsHeldToBudget = held,
            Outside = Encoding.UTF8.GetString(bundle.Files.GetValueOrDefault(ListOf(name), [])).Split('\n')
                .Select(line => line.Split(' ', 2)).Where(line => line.Length == 2).DistinctBy(line => line[1])
                .ToDictionary(line => line[1], line => line[0]),
        };
    }

    // No file of a program can have a colon in its name.
    private static string ListOf(string program) => $"outside:{program}";

    private static IEnumerable<DocumentNode> FilesOf(DocumentNode program) => (program.Optional("files")?.Items() ?? [])
        .Select(file => OutsideProgram.StaysInFolder(PathOf(file)) ? file : throw file.Error(
            $"\"{file.Text()}\" is not in the study's folder. Name a file there or below, without .. or a root."));

    private static string PathOf(DocumentNode file) =>
        string.Join('/', file.Text().Split('/', '\\').Where(part => part != "."));

    private static Dictionary<string, object> Settings(DocumentNode? settings)
    {
        var defaults = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        foreach ((DocumentNode key, DocumentNode value) in settings?.Entries() ?? [])
        {
            string? fault =
                DeclaredSetting.NameFault(key.Text()) ?? (defaults.ContainsKey(key.Text()) ? "it is given twice" : null);
            defaults[key.Text()] =
                fault is null ? Default(value) : throw key.Error($"a setting cannot be called \"{key.Text()}\": {fault}.");
        }

        return defaults;
    }

    private static object Default(DocumentNode value) => value switch
    {
        { IsList: true, Children.Count: > 0 } => value.Items().Select(item => item.Number()).ToArray(),
        _ when long.TryParse(value.Text(), CultureInfo.InvariantCulture, out long whole) => whole,
        _ when double.TryParse(value.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) => number,
        _ when bool.TryParse(value.Text(), out bool truth) => truth,
        _ => value.Text(),
    };
}
