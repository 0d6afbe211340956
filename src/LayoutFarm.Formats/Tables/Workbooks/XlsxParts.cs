using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Keeps from the Open XML SDK the two things in a file that it cannot bear.</summary>
internal static class XlsxParts
{
    // Far more than any spreadsheet program writes, and far less than a thread's stack holds.
    private const int MostDepth = 200;

    private static readonly string[] NeededLinks = ["/officeDocument", "sheet", "/sharedStrings", "/styles"];

    /// <summary>
    /// A copy that links only to what is read. Programs leave links to pictures and the like that they have dropped, and the SDK
    /// refuses a whole file for one of those.
    /// </summary>
    public static MemoryStream WithNeededLinks(byte[] bytes)
    {
        var copy = new MemoryStream();
        copy.Write(bytes);
        using var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true);
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.Name.EndsWith(".rels", StringComparison.Ordinal)))
        {
            using Stream part = entry.Open();
            RequireShallow(part);
            part.Position = 0;
            var links = XElement.Load(part);
            links.ReplaceNodes(links.Elements().Where(IsNeeded));
            part.SetLength(0);
            links.Save(part);
        }

        return copy;
    }

    /// <summary>The SDK reads elements by recursion, and a stack overflow would end a whole coordinator.</summary>
    public static T Shallow<T>(T part)
        where T : OpenXmlPart
    {
        using Stream stream = part.GetStream(FileMode.Open, FileAccess.Read);
        RequireShallow(stream);
        return part;
    }

    /// <summary>Moves to the next node, if there is one.</summary>
    public static bool Next(XmlReader xml) =>
        xml.Read() && (xml.Depth <= MostDepth ? true : throw new InvalidDataException("The elements are nested too deeply."));

    private static void RequireShallow(Stream part)
    {
        using var xml = XmlReader.Create(part);
        while (Next(xml))
        {
        }
    }

    private static bool IsNeeded(XElement link) =>
        link.Attribute("Type")?.Value is { } type && NeededLinks.Any(ending => type.EndsWith(ending, StringComparison.Ordinal));
}
