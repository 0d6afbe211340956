using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// The parts of an XLSX file and the links between them. Everything goes by local names, since Strict Open XML differs from the
/// usual form in its namespaces.
/// </summary>
internal sealed class XlsxPackage : IDisposable
{
    private readonly ZipArchive _archive;
    private readonly ILookup<string, ZipArchiveEntry> _parts;

    public XlsxPackage(byte[] bytes, string file)
    {
        _archive = new ZipArchive(new MemoryStream(bytes));
        SheetLimits.RequireUnpackedSize(_archive, file);
        _parts = _archive.Entries.ToLookup(entry => Resolve("", entry.FullName), StringComparer.OrdinalIgnoreCase);
    }

    public bool Has(string part) => _parts.Contains(part);

    public XmlReader Open(string part) => XmlReader.Create(_parts[part].First().Open(), new() { CloseInput = true });

    /// <summary>The elements of a part that have this name, each with its own attributes and no children.</summary>
    public IEnumerable<XElement> Elements(string part, string name, string? within = null)
    {
        using XmlReader xml = Open(part);
        string? section = null;
        while (xml.Read())
        {
            section = xml is { NodeType: XmlNodeType.Element, Depth: 1 } ? xml.LocalName : section;
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name && (within ?? section) == section)
            {
                yield return Shallow(xml);
            }
        }
    }

    /// <summary>What a part links to. The package itself is the part with no name.</summary>
    public Link[] LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string links = $"{folder}_rels/{part[folder.Length..]}.rels";
        return !Has(links) ? [] : [.. Elements(links, "Relationship").Select(link => new Link(
            (string?)link.Attribute("Id") ?? "",
            ((string?)link.Attribute("Type") ?? "").Split('/')[^1],
            Resolve(folder, (string?)link.Attribute("Target") ?? "")))];
    }

    public void Dispose() => _archive.Dispose();

    private static XElement Shallow(XmlReader xml)
    {
        var element = new XElement(xml.LocalName);
        bool hasContent = !xml.IsEmptyElement;
        while (xml.MoveToNextAttribute())
        {
            if (xml.Prefix != "xmlns" && xml.Name != "xmlns")
            {
                element.SetAttributeValue(xml.LocalName, xml.Value);
            }
        }

        element.Value = hasContent && xml.Read() ? xml.Value : "";
        return element;
    }

    private static string Resolve(string folder, string target)
    {
        string path = Uri.UnescapeDataString(target).Replace('\\', '/');
        Stack<string> steps = [];
        foreach (string step in (path.StartsWith('/') ? path : folder + path).Split('/'))
        {
            if (step == "..")
            {
                steps.TryPop(out _);
            }
            else if (step is not ("" or "."))
            {
                steps.Push(step);
            }
        }

        return string.Join('/', steps.Reverse());
    }

    /// <param name="Id">What the linking part calls it.</param>
    /// <param name="Type">The last word of its type, such as <c>worksheet</c>.</param>
    /// <param name="Part">Its path in the package.</param>
    internal sealed record Link(string Id, string Type, string Part);
}
