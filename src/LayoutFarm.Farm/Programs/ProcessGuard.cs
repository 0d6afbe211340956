using System.Diagnostics;
using LayoutFarm.Formats.Programs;

namespace LayoutFarm.Farm.Programs;

/// <summary>
/// Ends all that a program has started, and removes its folder, however the run ends. A worker that is killed can do nothing
/// itself, so this is done by a small process of its own, as soon as the worker's end of a pipe closes.
/// </summary>
/// <remarks>
/// It finds the processes by their group, and on Linux also by a mark in their environment, which those that leave the group
/// keep. Its shell reads only the script below, and never the program's command. On Windows there is no such process.
/// </remarks>
internal sealed class ProcessGuard : IDisposable
{
    private const string MarkVariable = "LAYOUTFARM_RUN";

    // $1 is the mark and $2 the folder. A process may fork while the others are being killed, hence the rounds.
    private const string Script = """
        trap '' HUP INT TERM
        exec >/dev/null 2>&1
        read -r leader && read -r _
        [ -n "$leader" ] && kill -s KILL -- "-$leader"
        [ -n "$leader" ] && [ ! -d /proc/self ] && { pkill -KILL -P "$leader"; kill -s KILL "$leader"; }
        for round in 1 2 3 4 5 6 7 8 9 10; do
          marked=$(grep -lsxzF -- "$1" /proc/[0-9]*/environ) || [ -n "$marked" ] || break
          for file in $marked; do file=${file#/proc/}; kill -s KILL "${file%/environ}"; done
        done
        rm -rf -- "$2" || { chmod -R u+rwx "$2"; rm -rf -- "$2"; }
        """;

    // With a session of its own, a program can be ended as a group, and Ctrl-C at the worker's terminal does not crash it.
    private static readonly string? NewSession = OperatingSystem.IsWindows() ? null : SearchPaths.OfThisProcess.Find("setsid");

    private readonly string _mark = Guid.NewGuid().ToString("N");
    private readonly Process? _guard;

    public ProcessGuard()
    {
        Folder = Directory.CreateTempSubdirectory("layoutfarm-run-").FullName;
        _guard = OperatingSystem.IsWindows() ? null : StartInSession(
            new("/bin/sh", ["-c", Script.ReplaceLineEndings("\n"), "layoutfarm-guard", $"{MarkVariable}={_mark}", Folder])
            {
                RedirectStandardInput = true,
            });
    }

    /// <summary>Held while a process is started.</summary>
    public static Lock Forking { get; } = new();

    /// <summary>Empty at first, and only this user's.</summary>
    public string Folder { get; }

    public Process Start(ProcessStartInfo start)
    {
        start.Environment[MarkVariable] = _mark;
        Process process = StartInSession(start);
        _guard?.StandardInput.WriteLine(process.Id);
        process.DieFirstWithoutMemory();
        return process;
    }

    /// <summary>Returns once the program and all that it started have been killed.</summary>
    public void EndAll(Process program)
    {
        if (!program.HasExited)
        {
            program.Kill(entireProcessTree: true);
        }

        Release();
        program.WaitForExit();
    }

    public void Dispose()
    {
        Release();
        _guard?.Dispose();
        if (_guard is null)
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    private static Process StartInSession(ProcessStartInfo start)
    {
        if (NewSession is not null)
        {
            start.ArgumentList.Insert(0, start.FileName);
            start.FileName = NewSession;
        }

        lock (Forking)
        {
            return Process.Start(start)!;
        }
    }

    private void Release()
    {
        _guard?.StandardInput.Close();
        _guard?.WaitForExit();
    }
}
