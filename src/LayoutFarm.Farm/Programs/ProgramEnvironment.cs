using LayoutFarm.Formats.Programs;

namespace LayoutFarm.Farm.Programs;

/// <summary>A program's environment. It inherits only what finds an interpreter and its libraries, and so no secret.</summary>
internal static class ProgramEnvironment
{
    private static readonly string[] Inherited =
    [
        "PATH", "LD_LIBRARY_PATH", "PYTHONPATH", "PYTHONHOME", "VIRTUAL_ENV", "CONDA_PREFIX", "JAVA_HOME", "DOTNET_ROOT",
        "R_HOME", "R_LIBS", "R_LIBS_USER", "JULIA_DEPOT_PATH", "PYTHONNOUSERSITE", "PATHEXT", "SystemRoot",
    ];

    public static void Set(IDictionary<string, string?> environment, string folder)
    {
        environment.Clear();
        foreach (string name in Inherited.Where(name => Environment.GetEnvironmentVariable(name) is not null))
        {
            environment[name] = Environment.GetEnvironmentVariable(name);
        }

        foreach (string name in (string[])["HOME", "TMPDIR", "TEMP", "TMP"])
        {
            environment[name] = folder;
        }

        // Python would look below HOME. That stays the run's folder, since the worker's own holds its secrets.
        if (SearchPaths.OfThisProcess.PythonUserBase is { } packages)
        {
            environment["PYTHONUSERBASE"] = packages;
        }

        // A layout that waits in a buffer is late, or lost when the program is stopped.
        environment["PYTHONUNBUFFERED"] = "1";

        // A run has one thread of its worker, and should come out the same on every machine.
        environment["OMP_NUM_THREADS"] = "1";
        environment["PYTHONHASHSEED"] = "0";
        environment["LANG"] = "C.UTF-8";
    }
}
