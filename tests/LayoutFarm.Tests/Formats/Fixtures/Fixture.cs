using System.Text;

namespace LayoutFarm.Tests.Formats.Fixtures;

/// <summary>Files as released. Every later version must still read them.</summary>
internal static class Fixture
{
    public static Problem Plant => ProblemFile.Read(Path("problem-v1.json"));

    public static Layout Layout => LayoutFile.Read(Path("layout-v1.json"), Plant);

    /// <summary>The problem that a layout file belongs to.</summary>
    public static Problem ProblemOf(string layout) => (layout, ProblemFile.Read(Path("row-v1.json"))) switch
    {
        ("layout-grid-v1.json", var row) => row with { Periods = [], LocationDistances = null },
        ("layout-assignment-v1.json", var row) => row with { Periods = [] },
        ("layout-plan-v1.json", var row) => row with { LocationDistances = null },
        _ => Plant,
    };

    public static string Path(string name) => Repository.File($"tests/LayoutFarm.Tests/Formats/Fixtures/{name}");

    public static string Text(string name) => File.ReadAllText(Path(name));

    /// <summary>The file with one change, which must apply.</summary>
    public static byte[] Edited(string name, string old, string replacement)
    {
        Assert.Contains(old, Text(name));
        return Encoding.UTF8.GetBytes(Text(name).Replace(old, replacement));
    }
}
