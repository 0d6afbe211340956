using System.Xml;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>What an XLSX file stores for a cell. One is used for all the cells of a sheet in turn.</summary>
internal sealed class XlsxCell
{
    public string? Reference { get; private set; }

    public string? Type { get; private set; }

    public string? Style { get; private set; }

    public string? Value { get; private set; }

    /// <summary>The text that the cell holds itself, without its phonetic guides.</summary>
    public string? InlineText { get; private set; }

    public string? Formula { get; private set; }

    /// <summary>What the cells that were filled with the same formula call it.</summary>
    public string? Share { get; private set; }

    /// <summary>Whether the formula's result covers more cells than this one.</summary>
    public bool Spills { get; private set; }

    /// <summary>Takes the element that the reader stands at, and leaves it at that element's end.</summary>
    public void Read(XmlReader xml)
    {
        (Reference, Type, Style) = (xml.GetAttribute("r"), xml.GetAttribute("t"), xml.GetAttribute("s"));
        (Value, InlineText, Formula, Share, Spills) = (null, null, null, null, false);
        int depth = xml.IsEmptyElement ? -1 : xml.Depth;
        string? element = null;
        bool isPhonetic = false;
        while (depth >= 0 && XlsxPart.Next(xml) && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                element = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false } ? xml.LocalName : null;
                isPhonetic = xml.LocalName == "rPh" ? element is not null : isPhonetic;
                Open(xml);
            }
            else if (xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction) && !isPhonetic)
            {
                Append(element, xml.Value);
            }
        }
    }

    private void Open(XmlReader xml)
    {
        switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
        {
            case "v":
                Value = "";
                break;
            case "is":
                InlineText = "";
                break;
            case "f":
                string? kind = xml.GetAttribute("t");
                Formula = "";
                Share = kind == "shared" ? xml.GetAttribute("si") : null;
                Spills = kind is "array" or "dataTable" && xml.GetAttribute("ref")?.Contains(':') == true;
                break;
        }
    }

    private void Append(string? element, string text)
    {
        switch (element)
        {
            case "v":
                Value += text;
                break;
            case "t":
                InlineText += text;
                break;
            case "f":
                Formula += text;
                break;
        }
    }
}
