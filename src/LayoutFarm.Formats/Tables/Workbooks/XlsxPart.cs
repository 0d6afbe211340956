using System.IO.Compression;
using System.Xml;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>One XML file in the archive of a workbook. Names go without their namespaces, which differ in Strict files.</summary>
/// <param name="archive">The workbook.</param>
/// <param name="path">Its place in the archive. The empty path stands for the archive, which links to the first part.</param>
internal sealed class XlsxPart(ZipArchive archive, string path)
{
    // Far more than any spreadsheet program writes. The reader keeps a record for each level.
    private const int MostDepth = 200;

    public string Path => path;

    /// <summary>Moves to the next node, if there is one.</summary>
    public static bool Next(XmlReader xml) =>
        xml.Read() && (xml.Depth <= MostDepth ? true : throw new InvalidDataException("The elements are nested too deeply."));

    public static bool IsSet(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    /// <summary>The reader at the start of each element in turn, other than those that an extension adds.</summary>
    public IEnumerable<XmlReader> Elements()
    {
        ZipArchiveEntry entry = archive.GetEntry(path)
            ?? archive.Entries.FirstOrDefault(other => Plain(other.FullName).Equals(path, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"The part {path} is missing.");
        using Stream stream = entry.Open();
        using var xml = XmlReader.Create(stream);
        xml.MoveToContent();
        string own = xml.NamespaceURI;
        while (Next(xml))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.NamespaceURI == own)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The parts that it refers to. One that is never read may be missing, as dropped pictures often are.</summary>
    public List<XlsxLink> Links()
    {
        int name = path.LastIndexOf('/') + 1;
        return [.. new XlsxPart(archive, $"{path[..name]}_rels/{path[name..]}.rels").Elements().Select(link => new XlsxLink(
            link.GetAttribute("Id"),
            link.GetAttribute("Type")?.Split('/')[^1],
            new(archive, Resolved(path[..name], Plain(link.GetAttribute("Target") ?? "")))))];
    }

    private static string Plain(string name) => Uri.UnescapeDataString(name).Replace('\\', '/');

    private static string Resolved(string folder, string target)
    {
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps is not [])
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }
}

/// <summary>A reference from one part to another, with a kind such as <c>worksheet</c> or <c>styles</c>.</summary>
internal sealed record XlsxLink(string? Id, string? Kind, XlsxPart Part);
