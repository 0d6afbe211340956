using System.Text.RegularExpressions;

namespace LayoutFarm.Problems;

/// <summary>Messages quote ids, as files have them. Beside a drawing they must have the names that it shows.</summary>
internal sealed partial class DepartmentTitles(Problem problem)
{
    private readonly Dictionary<string, string> _byId =
        problem.Departments.Select(department => department.Id).Zip(problem.Titles()).ToDictionary();

    /// <summary>The message with a title for each department's id that it quotes.</summary>
    public string In(string message) => Quoted().Replace(message, quoted =>
        !quoted.Groups["part"].Success && _byId.TryGetValue(quoted.Groups["id"].Value, out string? title)
            ? $"\"{title}\""
            : quoted.Value);

    [GeneratedRegex("(?<part>(obstacle|aisle|column) )?\"(?<id>[^\"]*)\"")]
    private static partial Regex Quoted();
}
