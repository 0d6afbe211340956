using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads studies from YAML or JSON, in two steps so that only the first needs a disk.</summary>
internal static class StudyFile
{
    public const int Version = 1;

    /// <summary>Says where a file lies that is not where its name leads. The name still stands in the results.</summary>
    public const string FilesKey = "files";

    /// <summary>Gathers a study file and the files it names, in a form that can be read without knowing an encoding.</summary>
    /// <param name="path">The study file.</param>
    /// <param name="instances">The folder of the problem files, when they do not lie beside the study.</param>
    /// <param name="recoding">What <c>--encoding</c> asks for.</param>
    public static StudyBundle Load(string path, string? instances = null, Recoding? recoding = null) =>
        Recode(Gather(path, instances, recoding ?? Recoding.None), recoding ?? Recoding.None);

    /// <summary>The same files, as they are on the disk.</summary>
    public static StudyBundle Gather(string path, string? instances, Recoding recoding)
    {
        byte[] content = InputFile.Read(path);
        DocumentNode root = Root(path, (recoding with { Note = null }).Apply(path, content));
        string beside = Path.GetDirectoryName(path) ?? "";
        string advice = instances is null ? " If the problems lie in another folder, name it with --instances." : "";
        var files = new Dictionary<string, byte[]>();
        foreach (DocumentNode problem in ProblemFiles(root))
        {
            files[problem.Text()] = Fetch(problem, advice, instances ?? beside);
        }

        foreach (DocumentNode layout in GivenLayouts.Files(root))
        {
            files[layout.Text()] = Fetch(layout, advice: "", beside);
        }

        if (AnalysisReader.BestKnownFile(root) is { } table)
        {
            files[table.Text()] = Fetch(table, advice, beside, instances ?? beside);
        }

        ProgramReader.RequireListed(root, beside);
        foreach (DocumentNode file in ProgramReader.Files(root))
        {
            files[file.Text()] = Fetch(file, advice: "", beside);
        }

        var bundle = new StudyBundle(Path.GetFileName(path), content, files);
        return bundle with { Files = files.Concat(ProgramReader.OutsideLists(root, bundle)).ToDictionary() };

        byte[] Fetch(DocumentNode name, string advice, params string[] folders) =>
            root.Optional(FilesKey)?.Entries().FirstOrDefault(moved => moved.Key.Text() == name.Text()).Value is { } place
                ? ReadNamed(place, advice: "", beside)
                : ReadNamed(name, advice, folders);
    }

    /// <summary>A program's files travel as they are, so one of them cannot also be a problem that needs recoding.</summary>
    public static StudyBundle Recode(StudyBundle saved, Recoding recoding)
    {
        if (recoding.Encoding is null)
        {
            return saved;
        }

        StudyBundle bundle = Recode(saved, recoding.Apply);
        IEnumerable<DocumentNode> ofPrograms = ProgramReader.Files(Root(bundle.FileName, bundle.Content));
        return ofPrograms.FirstOrDefault(file => bundle.Files[file.Text()] != saved.Files[file.Text()]) is { } both
            ? throw both.Error($"{both.Text()} must reach the program as it is, and is read by the study too. Save it as UTF-8.")
            : bundle;
    }

    /// <summary>Changes the files that are read as text: the study, its problems, layouts and best-known values.</summary>
    public static StudyBundle Recode(StudyBundle saved, Func<string, byte[], byte[]> recode)
    {
        byte[] content = recode(saved.FileName, saved.Content);
        DocumentNode root = Root(saved.FileName, content);
        HashSet<string> texts = [.. ProblemFiles(root).Concat(GivenLayouts.Files(root))
            .Append(AnalysisReader.BestKnownFile(root)).OfType<DocumentNode>().Select(name => name.Text())];
        return new(saved.FileName, content, saved.Files.ToDictionary(
            file => file.Key,
            file => texts.Contains(file.Key) && !Workbook.IsWorkbook(file.Value) ? recode(file.Key, file.Value) : file.Value));
    }

    /// <summary>What the study is called, for whoever lacks the methods to <see cref="Read"/> it.</summary>
    public static string NameOf(StudyBundle bundle) => NameOf(Root(bundle.FileName, bundle.Content), bundle);

    /// <summary>Checks every cell and every factor, so that a study that starts can finish, and is worth its runs.</summary>
    public static Study Read(StudyBundle bundle, IReadOnlyList<ISearchMethod>? methods = null)
    {
        Study study = ReadStored(bundle, methods ?? MethodCatalog.All);
        DesignCheck.Require(study, Root(bundle.FileName, bundle.Content));
        return study;
    }

    /// <summary>A study that has been accepted once. Its runs stay readable, even if its design would now be refused.</summary>
    public static Study ReadStored(StudyBundle bundle, IReadOnlyList<ISearchMethod> methods)
    {
        DocumentNode root = Root(bundle.FileName, bundle.Content);
        methods = root.Optional(ObjectivesReader.Key) is null ? methods : MethodCatalog.OfFronts([]);
        methods = [.. methods, .. ProgramReader.Read(root, bundle, methods)];
        long seed = root.Optional("seed")?.Whole(long.MinValue, long.MaxValue) ?? 1;
        var grid = new StudyGrid(root, methods, seed);
        var builder = new CellBuilder(root, grid, bundle.Files, methods);
        grid.Redraw(builder.CanMake);
        Cell[] cells = [.. grid.Combinations().Select(builder.Make)];
        if (root.Optional("programs") is { Children.Count: > 0 } programs && root.Optional(Factor.Method) is null
            && grid.Factors.All(factor => factor.Name != Factor.Method))
        {
            throw programs.Error("no run would use a program. Name it as the method, or as a level of the factor method.");
        }

        DocumentNode? target = BudgetReader.Target(root);
        AnalysisSpec analysis = AnalysisReader.Read(root.Optional("analysis"), cells, grid, bundle, aimed: target is not null);
        cells = target is null ? cells : BudgetReader.Aim(target, cells, analysis.BestKnownObjective);

        var study = new Study
        {
            Name = NameOf(root, bundle),
            Seed = seed,
            Replicates = (int?)root.Optional("replicates")?.Whole(1, Limits.Runs) ?? ScheduleReader.DefaultReplicates(root),
            Paired = root.Optional("pairing")?.Choice("a kind of pairing", "replicate", "none") != "none",
            Factors = grid.Factors,
            Cells = cells,
            SetsBudget = root.Optional(Factor.Budget) is not null || grid.Factors.Any(factor => factor.IsBudget),
            KeepsEveryLayout = root.Optional("layouts")?.Choice("a choice of layouts", "best", "all") == "all",
            Analysis = analysis,
            Bundle = bundle,
            Text = TextDecoder.Decode(bundle.FileName, bundle.Content).ReplaceLineEndings("\n"),
        };
        study = ScheduleReader.Read(root, grid, study);
        RequireSize(root, study);
        return study;
    }

    private static string NameOf(DocumentNode root, StudyBundle bundle) =>
        root.Optional("name")?.Text() is [_, ..] name ? name : Path.GetFileNameWithoutExtension(bundle.FileName);

    private static void RequireSize(DocumentNode root, Study study)
    {
        long runs = study.Schedule.MostRuns(study);
        if (runs > Limits.Runs)
        {
            throw (root.Optional("replicates") ?? root).Error($"the study has {Figure.Count(runs, "run")}, "
                + $"and the limit is {Figure.Whole(Limits.Runs)}. Use fewer replicates or levels.");
        }

        if (study.KeepsEveryLayout && runs > Limits.LayoutFiles)
        {
            throw root.Required("layouts").Error($"the study has {Figure.Count(runs, "run")}, and the limit for keeping every "
                + $"layout is {Figure.Whole(Limits.LayoutFiles)}. \"layoutfarm solve\" repeats any run from its seed.");
        }

        double points = study.Cells.Sum(cell => (double)cell.Recipe.Traces.Points * cell.Recipe.Task(seed: 0).Islands
            * Math.Min(cell.Recipe.Traces.Replicates, (double)runs / study.Cells.Count));
        if (root.Optional("traces") is { } traces && points > Limits.TracePoints)
        {
            throw traces.Error($"the traces could have {Figure.Of(points)} points, and the limit is "
                + $"{Figure.Whole(Limits.TracePoints)}. Trace fewer replicates or points.");
        }
    }

    // Whoever submits a study may not have the methods that it names, so only these keys are read. Read refuses what is amiss.
    private static IEnumerable<DocumentNode> ProblemFiles(DocumentNode root)
    {
        DocumentNode? levels = root.Optional("factors") is { IsMap: true } factors ? factors.Optional(Factor.Problem) : null;
        IEnumerable<DocumentNode> names = levels is not null ? levels.IsList ? levels.Children : []
            : root.Optional(Factor.Problem) is { } only ? [only]
            : [];
        return names.Concat(TuneReader.Tests(root)).Where(name => name.Kind == DocumentNodeKind.Scalar);
    }

    private static byte[] ReadNamed(DocumentNode name, string advice, params string[] folders)
    {
        string[] paths = [.. folders.Select(folder => Path.Combine(folder, name.Text().Replace('\\', '/')))];
        return InputFile.Read(Array.Find(paths, File.Exists) ?? throw name.Error(
            Directory.Exists(paths[^1]) ? $"{paths[^1]} is a folder. Name each file."
            : $"there is no file {paths[^1]}.{advice}"));
    }

    public static DocumentNode Root(string name, byte[] content)
    {
        DocumentNode root = Document.Parse(name, content);
        return root.Optional("departments") is not null
            ? throw new InputException(
                name, "this is a problem, not a study. Give it to layoutfarm solve, or name it in a study file.")
            : root.TopLevel("a study", Version, "name", "seed", "replicates", "pairing", "problem", "method", "settings",
                "budget", "factors", "simulate", "analysis", "adaptive", "hybrid", "programs", "traces", "layouts",
                TuneReader.Key, NamedMethod.Key, ObjectivesReader.Key, FilesKey);
    }
}
