using System.Text;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Qaplib;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>Reads and writes layouts as JSON, and reads the same keys in YAML, and QAPLIB's <c>.sln</c> files.</summary>
public static class LayoutFile
{
    internal const int Version = 1;

    /// <summary>Reads a layout of this problem. It may be infeasible, and the figures stated in the file are ignored.</summary>
    /// <exception cref="InputException">The file is missing or malformed, or its departments are not the problem's.</exception>
    public static Layout Read(string path, Problem problem) => Parse(path, InputFile.Read(path), problem);

    /// <summary>Reads a layout whose text is in this encoding, unless it has a byte-order mark.</summary>
    /// <exception cref="InputException">The file is missing or malformed, or its departments are not the problem's.</exception>
    public static Layout Read(string path, Problem problem, Encoding encoding) =>
        Parse(path, Encoding.UTF8.GetBytes(TextDecoder.Decode(path, InputFile.Read(path), encoding)), problem);

    /// <summary>Writes a layout with its cost and any constraints it breaks, replacing the file in one step.</summary>
    /// <exception cref="InputException">The layout is not one of this problem, or the file cannot be written there.</exception>
    public static void Write(string path, Problem problem, Layout layout) =>
        AtomicFile.Write(path, new LayoutRecord(problem, layout).ToText());

    /// <summary>Writes a solution's layout together with its method, seed and figures.</summary>
    /// <exception cref="InputException">The solution is not one of this problem, or the file cannot be written there.</exception>
    public static void Write(string path, Problem problem, Solution solution) =>
        AtomicFile.Write(path, LayoutRecord.Of(problem, solution).ToText());

    internal static Layout Parse(string name, byte[] bytes, Problem problem)
    {
        ProblemCheck.Require(problem);
        if (QaplibSolution.Claims(name))
        {
            return QaplibSolution.Parse(name, bytes, problem);
        }

        return Read(name, Document.Parse(name, bytes), problem);
    }

    internal static Layout Read(string name, DocumentNode root, Problem problem)
    {
        FormatVersion.Require(root, Version);
        if (root.Optional("site") is { IsMap: true })
        {
            throw new InputException(name, "this is a problem, not a layout. The problem comes first and its layout second.");
        }

        // Other keys are figures, which any method may add to.
        if (LayoutKinds.Readers.Where(kind => root.Optional(kind.Key) is not null).ToArray() is not [var only])
        {
            string keys = Figure.List([.. LayoutKinds.Readers.Select(kind => kind.Key)], "and");
            throw root.Error($"a layout has exactly one of the keys {keys}.");
        }

        Layout layout = only.ReadRoot(root, new NameIndex(problem.Departments.Select(department => department.Id)));
        return layout.Mismatch(problem) is { } fault ? throw root.Error(fault) : layout;
    }
}
