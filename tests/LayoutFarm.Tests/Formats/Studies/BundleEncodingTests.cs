using System.Text;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Tests.Formats.Import;

namespace LayoutFarm.Tests.Formats.Studies;

public sealed class BundleEncodingTests : IDisposable
{
    private const string Plant = "name: Süd\nsite: {width: 2, height: 2}\ndepartments: [{id: Säge, area: 4}]";
    private const string Best = "problem,best\nsüd,7";
    private const string Study = """
        name: Größe
        problem: süd.yaml
        method: own
        programs: {own: {command: [python3, own.py], files: [own.py]}}
        analysis: {bestKnown: best.csv}
        """;

    private static readonly byte[] Script = [.. "# caf"u8, 0xE9];
    private static readonly Recoding Western = new(CodePagesEncodingProvider.Instance.GetEncoding(1252));

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_study_its_problems_and_its_table_travel_as_UTF8_and_a_programs_files_as_they_are() =>
        Assert.Equal(Saved(Encoding.UTF8).Digest(), Load(Saved(Encoding.Latin1)).Digest());

    [Fact]
    public void The_flag_changes_no_byte_of_UTF8_of_a_marked_file_or_of_a_workbook()
    {
        StudyBundle saved = With(Saved(Encoding.UTF8), "best.csv", Planner.Workbook(null, ("A", "problem,best")).Item2);
        saved = With(saved, "süd.yaml", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Plant)]);

        Assert.Equal(saved.Digest(), Load(saved).Digest());
        Assert.Equal(saved.Digest(), StoredBundle.Migrate(saved).Digest());
    }

    [Fact]
    public void A_file_that_must_both_be_recoded_and_reach_a_program_is_refused()
    {
        byte[] study = Encoding.Latin1.GetBytes(Study.Replace("files: [own.py]", "files: [own.py, best.csv]"));

        Assert.Contains("best.csv must reach the program as it is",
            Assert.Throws<InputException>(() => Load(Saved(Encoding.Latin1) with { Content = study })).Message);
    }

    [Theory]
    [InlineData("latin1")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_stored_bundle_is_migrated_though_a_new_one_like_it_is_refused(string encoding)
    {
        StudyBundle stored = Saved(Encoding.GetEncoding(encoding));

        Assert.Throws<InputException>(() => StudyFile.Read(stored));
        Assert.Equal(Saved(Encoding.UTF8).Digest(), StoredBundle.Migrate(stored).Digest());
    }

    [Fact]
    public void A_stray_Windows_letter_in_stored_UTF8_is_mended()
    {
        StudyBundle stored = With(Saved(Encoding.UTF8), "best.csv", [.. "Süd Öl Maß Kühl "u8, 0xE9, .. "."u8]);

        Assert.Equal("Süd Öl Maß Kühl é."u8.ToArray(), StoredBundle.Migrate(stored).Files["best.csv"]);
    }

    private static StudyBundle Saved(Encoding encoding) => new("study.yaml", encoding.GetBytes(Study),
        new Dictionary<string, byte[]>
        {
            ["süd.yaml"] = encoding.GetBytes(Plant),
            ["best.csv"] = encoding.GetBytes(Best),
            ["own.py"] = Script,
        });

    private static StudyBundle With(StudyBundle bundle, string name, byte[] content) =>
        bundle with { Files = new Dictionary<string, byte[]>(bundle.Files) { [name] = content } };

    private StudyBundle Load(StudyBundle saved)
    {
        foreach ((string name, byte[] content) in saved.Files.Append(new(saved.FileName, saved.Content)))
        {
            File.WriteAllBytes(_folder[name], content);
        }

        // Whatever lies on this machine's PYTHONPATH is listed too.
        StudyBundle loaded = StudyFile.Load(_folder[saved.FileName], recoding: Western);
        return loaded with { Files = loaded.Files.Where(file => !ProgramReader.IsOutsideList(file.Key)).ToDictionary() };
    }
}
