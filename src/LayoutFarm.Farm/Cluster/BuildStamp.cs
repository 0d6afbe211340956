using System.Security.Cryptography;
using LayoutFarm.Binary;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Cluster;

/// <summary>
/// Equal on two nodes that compute the same results. It covers what a build declares (its version, its protocol, each
/// method's revision and defaults) and what it does on this machine: the bits of one small run and its simulation.
/// </summary>
internal static class BuildStamp
{
    private const string Trial = """
        {"site": {"width": 9, "height": 7},
         "departments": [{"id": "a", "area": 20, "maxAspectRatio": 4}, {"id": "b", "area": 16}, {"id": "c", "area": 12},
                         {"id": "d", "area": 9, "minSide": 2}],
         "flows": [{"from": "a", "to": "c", "amount": {"distribution": "normal", "mean": 7, "sd": 1}},
                   {"from": "b", "to": "c", "amount": 3}, {"from": "d", "to": "a", "amount": 5}]}
        """;

    public static string Of(IReadOnlyList<ISearchMethod> methods)
    {
        byte[] digest = SHA256.HashData(Bytes.Write(writer =>
        {
            writer.Write(FarmSerializer.Protocol);
            foreach (ISearchMethod method in methods)
            {
                IEnumerable<string> defaults = method.Settings.Select(setting => $"{setting.Name}={setting.Default}");
                writer.Write($"{method.Name} {method.Revision} {string.Join(' ', defaults)}");
            }

            writer.Write(TrialRun(methods.First(method => method.Name == MethodCatalog.Default)));
        }));
        return $"{typeof(BuildStamp).Assembly.GetName().Version!.ToString(3)}-{Convert.ToHexStringLower(digest, 0, 6)}";
    }

    private static byte[] TrialRun(ISearchMethod method)
    {
        PackedProblem problem = ProblemFile.Unpack(System.Text.Encoding.UTF8.GetBytes(Trial));
        var run = new RunSpec(new Recipe(problem, method, MethodSettings.Defaults, Budget.Evaluations(2_000), samples: 64), 1, 1);
        return FarmSerializer.Write(RunOutput.Of(run, LocalRing.Run(run.Recipe.Task(run.Seed), 1, null, default)).Result);
    }
}
