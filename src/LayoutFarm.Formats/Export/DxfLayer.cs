namespace LayoutFarm.Formats.Export;

/// <summary>A layer of a DXF drawing.</summary>
/// <param name="Name">Capitals, digits and underscores.</param>
/// <param name="Colour">Its number in the AutoCAD colour index.</param>
/// <param name="Off">Whether it is hidden until the user turns it on.</param>
internal sealed record DxfLayer(string Name, int Colour, bool Off = false)
{
    /// <summary>The colour of what is drawn now, if it is not to take the layer's.</summary>
    public int? OwnColour { get; init; }
}
