using System.Globalization;
using System.Runtime.CompilerServices;

namespace LayoutFarm.Errors;

/// <summary>A department in a <see cref="Sentence"/>.</summary>
internal readonly record struct Mention(string Id);

/// <summary>
/// Words that keep their departments as data, so that the last step can name them: by id as files do, or as a drawing shows them.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly List<object> _parts = new(2 * formattedCount + Math.Min(1, literalLength));

    /// <summary>The ids of the departments that it mentions.</summary>
    public IEnumerable<string> Departments => _parts.OfType<Mention>().Select(mention => mention.Id).Distinct();

    public static implicit operator Sentence(string words) => new(words.Length, 0) { _parts = { words } };

    /// <summary>For example: <c>a, b and c</c>.</summary>
    public static Sentence List(IReadOnlyList<Sentence> items)
    {
        var list = new Sentence(0, items.Count);
        foreach ((int position, Sentence item) in items.Index())
        {
            list.AppendLiteral(position == 0 ? "" : position < items.Count - 1 ? ", " : " and ");
            list.AppendFormatted(item);
        }

        return list;
    }

    public void AppendLiteral(string words) => _parts.Add(words);

    public void AppendFormatted(Mention department) => _parts.Add(department);

    public void AppendFormatted(Sentence clause) => _parts.AddRange(clause._parts);

    public void AppendFormatted<T>(T value) => _parts.Add(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    /// <param name="name">What to call the department of an id.</param>
    public string ToString(Func<string, string> name) =>
        string.Concat(_parts.Select(part => part is Mention department ? $"\"{name(department.Id)}\"" : part));

    public override string ToString() => ToString(id => id);
}
