using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace LayoutFarm.EndToEnd.Tests.Support;

/// <summary>The real <c>layoutfarm</c> executable as a child process. Disposing of it kills it.</summary>
internal sealed class Tool : IDisposable
{
    // Only a hang comes near this, even on a loaded machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly StringBuilder _output = new(), _error = new();

    private Tool(ProcessStartInfo start)
    {
        _process = Process.Start(start);
        _process.OutputDataReceived += (_, line) => Append(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Append(_error, line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        _process.StandardInput.Close();
    }

    /// <summary>The one built with the tests, unless <c>LAYOUTFARM</c> names another, such as an earlier release.</summary>
    public static string Executable { get; } = Environment.GetEnvironmentVariable("LAYOUTFARM")
        ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "layoutfarm.exe" : "layoutfarm");

    public int Id => _process.Id;

    public bool HasExited => _process.HasExited;

    /// <summary>The processor time of its search threads, on Linux.</summary>
    public double SearchSeconds => Directory.GetDirectories($"/proc/{Id}/task").Sum(SearchTicks) / 100.0;

    /// <summary>Standard output so far.</summary>
    public string Output => Text(_output);

    /// <summary>Standard error so far.</summary>
    public string Error => Text(_error);

    /// <summary>Runs to the end in <paramref name="folder"/>.</summary>
    public static ToolResult Run(string folder, params string[] arguments) => Run(folder, [], arguments);

    public static ToolResult Run(string folder, (string Name, string Value)[] environment, params string[] arguments)
    {
        using Tool tool = Start(folder, environment, arguments);
        return tool.Wait();
    }

    public static Tool Start(string folder, params string[] arguments) => Start(folder, [], arguments);

    public static Tool Start(string folder, (string Name, string Value)[] environment, params string[] arguments) =>
        StartProgram(Executable, folder, environment, arguments);

    /// <summary>Starts any other program in the same way, such as a script.</summary>
    public static Tool StartProgram(
        string program, string folder, (string Name, string Value)[] environment, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // The executable must find the runtime that runs the tests, wherever that is installed.
        start.Environment.TryAdd("DOTNET_ROOT", Path.GetFullPath("../../../..", typeof(object).Assembly.Location));
        foreach ((string Name, string Value) variable in environment)
        {
            start.Environment[variable.Name] = variable.Value;
        }

        return new Tool(start);
    }

    public ToolResult Wait(TimeSpan? patience = null)
    {
        Assert.True(_process.WaitForExit(patience ?? Patience), $"The process did not end.\n{Error}");
        _process.WaitForExit();
        return new ToolResult(_process.ExitCode, Output, Error);
    }

    /// <summary>Waits for something that the running process should bring about.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (HasExited || clock.Elapsed > Patience)
            {
                Kill();
                Assert.True(condition(), $"What the test waited for did not happen.\n{Output}\n{Error}");
            }
        }
    }

    /// <summary>Sends a signal such as <c>INT</c>, <c>TERM</c> or <c>STOP</c>.</summary>
    public void Signal(string name) => Signal(name, $"{Id}");

    /// <summary>As <c>kill -9</c>.</summary>
    public void Kill()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
    }

    /// <summary>Does to it and its children, on Linux, what the system does when a limit of so many bytes is passed.</summary>
    public void KillWhatExceeds(double bytes)
    {
        using Tool ps = StartProgram("ps", ".", [], "--pid", $"{Id}", "--ppid", $"{Id}", "--format", "pid=,rss=");
        foreach (string line in ps.Wait().Output.Split('\n'))
        {
            if (line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var id, var kilobytes]
                && 1024 * double.Parse(kilobytes, CultureInfo.InvariantCulture) > bytes)
            {
                Signal("KILL", id);
            }
        }
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }

    private static void Signal(string name, string process)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {name} {process}"]);
        kill.WaitForExit();
    }

    private static long SearchTicks(string thread)
    {
        try
        {
            string[] status = File.ReadAllText($"{thread}/stat").Split(' ');
            return status[1] == "(search)" ? long.Parse(status[13], CultureInfo.InvariantCulture) : 0;
        }
        catch (IOException)
        {
            // The thread has just ended.
            return 0;
        }
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + "\n");
        }
    }

    private static string Text(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
