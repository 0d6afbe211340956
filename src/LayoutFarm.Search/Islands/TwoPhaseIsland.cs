using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>Two searches on one meter, the second after the first has finished. The better result counts.</summary>
internal sealed class TwoPhaseIsland(IIsland first, IIsland second) : IIsland
{
    private byte _phase;

    public bool Finished => _phase == 1 && second.Finished;

    public double BestObjective => Leader.BestObjective;

    public double LiveObjective => (_phase == 0 ? first : second).LiveObjective;

    private IIsland Leader => _phase == 1 && second.BestObjective <= first.BestObjective ? second : first;

    public byte[] RunEpoch(byte[] migrants)
    {
        _phase = first.Finished ? (byte)1 : _phase;
        return (_phase == 0 ? first : second).RunEpoch(_phase, migrants);
    }

    public Layout BestLayout() => Leader.BestLayout();

    public IReadOnlyList<Response> Responses() => Leader.Responses();

    public void Save(BinaryWriter writer)
    {
        writer.Write(_phase);
        first.Save(writer);
        if (_phase == 1)
        {
            second.Save(writer);
        }
    }

    public void Restore(BinaryReader reader)
    {
        _phase = reader.ReadByte();
        first.Restore(reader);
        if (_phase == 1)
        {
            second.Restore(reader);
        }
    }
}
