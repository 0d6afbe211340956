using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Programs;

/// <summary>The folder that a program runs in.</summary>
internal static class ProgramFolder
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>Any of the files may be the program itself, or one that it starts, so all can be run.</summary>
    public static void Fill(string folder, OutsideProgram program)
    {
        foreach ((string name, byte[] content) in program.Files)
        {
            string path = OutsideProgram.StaysInFolder(name)
                ? Path.Combine(folder, name)
                : throw new InputException($"its file {name} would lie outside its folder.");
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);

            // A process that another thread forks meanwhile would hold the file open for writing, and it could not be run.
            lock (ProcessGuard.Forking)
            {
                File.WriteAllBytes(path, content);
            }

            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(path, OwnerOnly);
            }
        }
    }
}
