namespace LayoutFarm;

/// <summary>Where each department of a problem goes.</summary>
public abstract class Layout
{
    private protected Layout()
    {
    }
}
