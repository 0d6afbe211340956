using LayoutFarm.Formats.Documents;

namespace LayoutFarm.Formats.Studies;

/// <summary>A value given to a factor or a setting, with its place in the study file.</summary>
internal sealed record Level(string Name, Node Node)
{
    /// <summary>A list is joined by commas, as on the command line.</summary>
    public string Text { get; } = Node.IsList ? string.Join(',', Node.Items().Select(item => item.Text())) : Node.Text();

    /// <summary>Finding a place walks the document, so it is done once however many cells have this level.</summary>
    public string Place => field ??= Node.Place;
}
