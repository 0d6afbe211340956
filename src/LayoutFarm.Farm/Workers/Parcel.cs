using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Workers;

/// <summary>A problem or a program as a worker has fetched it. The first search thread that needs it unpacks it.</summary>
internal sealed class Parcel(byte[] bytes)
{
    private readonly Lazy<PackedProblem> _problem = new(() => ProblemFile.Unpack(bytes));
    private readonly Lazy<OutsideProgram> _program = new(() => OutsideProgram.Unpack(bytes));

    public byte[] Bytes => bytes;

    public PackedProblem Problem => _problem.Value;

    public OutsideProgram Program => _program.Value;
}
