using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Formats.Programs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

/// <summary>Studies of programs in Python. A test that asks for one skips where there is no <c>python3</c>.</summary>
internal static class Python
{
    /// <summary>Reads the task, and has <c>strips()</c>: a feasible layout of the departments side by side.</summary>
    private const string Start = """
        import json, os, subprocess, sys, time
        task = json.load(sys.stdin)
        def strips(**more):
            height, x, boxes = task["problem"]["site"]["height"], 0, []
            for one in task["problem"]["departments"]:
                boxes.append({"id": one["id"], "x": x, "y": 0, "width": one["area"] / height, "height": height})
                x += one["area"] / height
            return json.dumps({"departments": boxes, **more})

        """;

    public static void Require() => Repository.Require(SearchPaths.OfThisProcess.Find("python3") is not null, "python3");

    public static Sample Study(string script, string keys = "", string study = "replicates: 1")
    {
        Require();
        return new($"method: mine\nprograms: {{mine: {{command: [python3, mine.py], files: [mine.py], {keys}}}}}\n{study}")
        {
            Files = { ["mine.py"] = Start + script },
        };
    }

    /// <summary>
    /// A script that starts a child, and an orphan in a session of its own, writes the three process ids and its folder to a
    /// file, and sleeps.
    /// </summary>
    public static string Family(string file)
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        return $$"""
            child = subprocess.Popen(["sleep", "600"]).pid
            orphan = int(subprocess.check_output(["sh", "-c", "setsid sleep 600 >/dev/null 2>&1 & echo $!"]))
            with open("{{file}}.new", "w") as file:
                print(os.getpid(), child, orphan, os.getcwd(), file=file, end="")
            os.rename("{{file}}.new", "{{file}}")
            time.sleep(600)
            """;
    }

    /// <summary>The processes and the folder of a <see cref="Family"/> that still exist.</summary>
    public static string[] Remains(string file) => [.. File.ReadAllText(file).Split(' ', 4)
        .Where(entry => int.TryParse(entry, out int id) ? IsAlive(id) : Directory.Exists(entry))];

    private static bool IsAlive(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Split(") ")[1][0] != 'Z';
        }
        catch (IOException)
        {
            return false;
        }
    }
}
