using System.Text;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Formats.Qaplib;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm;

/// <summary>Reads and writes problems as JSON, and reads the same keys in YAML, and QAPLIB's <c>.dat</c> files.</summary>
public static class ProblemFile
{
    internal const int Version = 1;

    /// <summary>Reads and checks a problem. One that has no name takes its file's.</summary>
    /// <exception cref="InputException">The file is missing, malformed or describes an unusable problem.</exception>
    public static Problem Read(string path) => Read(path, Recoding.None);

    /// <summary>Reads and checks a problem whose text is in this encoding, unless it has a byte-order mark.</summary>
    /// <exception cref="InputException">The file is missing, malformed or describes an unusable problem.</exception>
    public static Problem Read(string path, Encoding encoding) =>
        Parse(path, Encoding.UTF8.GetBytes(TextDecoder.Decode(path, InputFile.Read(path), encoding)));

    /// <summary>Writes the problem as JSON, replacing the file in one step.</summary>
    /// <exception cref="InputException">The problem is unusable, or the file cannot be written there.</exception>
    public static void Write(string path, Problem problem) => AtomicFile.Write(path, ToText(problem));

    internal static Problem Read(string path, Recoding recoding)
    {
        byte[] bytes = InputFile.Read(path);
        return Parse(path, Workbook.IsWorkbook(bytes) ? bytes : recoding.Apply(path, bytes));
    }

    internal static string ToText(Problem problem)
    {
        ProblemCheck.Require(problem);
        return ProblemWriter.Text(problem, Version);
    }

    /// <summary>Reads contents that came from elsewhere. The name chooses the format and stands in messages.</summary>
    internal static Problem Parse(string name, byte[] bytes) =>
        Workbook.IsWorkbook(bytes)
            ? throw new InputException(name, "this is a workbook. Make a problem file of it with \"layoutfarm import\".")
        : QaplibProblem.Claims(name) ? QaplibProblem.Parse(name, bytes)
        : ProblemReader.Read(Document.Parse(name, bytes), Path.GetFileNameWithoutExtension(name));

    /// <summary>
    /// The problem as bytes that depend on nothing but what decides results. Keys at their defaults are left out, so a
    /// release that adds a key keeps every digest, and with it every stored run.
    /// </summary>
    internal static PackedProblem Pack(Problem problem)
    {
        Problem bare = problem.Unlabelled();
        return new PackedProblem(bare, Encoding.UTF8.GetBytes(ProblemWriter.Write(bare, version: null).ToJsonString()));
    }

    internal static PackedProblem Unpack(byte[] bytes) =>
        new(ProblemReader.Read(Document.Parse("problem.json", bytes), ""), bytes);
}
