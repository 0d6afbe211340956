namespace LayoutFarm.Search.Islands;

/// <summary>Two searches on one meter, the second after the first has finished. The better result counts.</summary>
internal sealed class Relay(IIsland first, IIsland second) : IIsland
{
    private byte _leg;

    public bool Finished => _leg == 1 && second.Finished;

    public double BestObjective => Leader.BestObjective;

    private IIsland Leader => _leg == 1 && second.BestObjective <= first.BestObjective ? second : first;

    /// <summary>Neighbours change legs in different epochs, so migrants carry the leg that they are meant for.</summary>
    public byte[] RunEpoch(byte[] migrants)
    {
        _leg = first.Finished ? (byte)1 : _leg;
        byte[] sent = (_leg == 0 ? first : second).RunEpoch(migrants.Length > 0 && migrants[0] == _leg ? migrants[1..] : []);
        return sent.Length > 0 ? [_leg, .. sent] : [];
    }

    public Layout BestLayout() => Leader.BestLayout();

    public IReadOnlyList<Response> Responses() => Leader.Responses();

    public void Save(BinaryWriter writer)
    {
        writer.Write(_leg);
        first.Save(writer);
        if (_leg == 1)
        {
            second.Save(writer);
        }
    }

    public void Restore(BinaryReader reader)
    {
        _leg = reader.ReadByte();
        first.Restore(reader);
        if (_leg == 1)
        {
            second.Restore(reader);
        }
    }
}
