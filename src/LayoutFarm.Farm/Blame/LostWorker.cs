using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Blame;

/// <summary>A worker that vanished while it held a run.</summary>
/// <param name="Run">The run.</param>
/// <param name="Process">Tells the worker from every other.</param>
/// <param name="Node">Its name.</param>
/// <param name="Age">For how many seconds it had held the run when it was last heard.</param>
internal sealed record LostWorker(RunKey Run, string Process, string Node, double Age)
{
    // How far the moments may lie apart at which one run takes different machines down. More also takes in more mere chance.
    private const double LeastLeeway = 2;
    private const double LeewayShare = 0.2;

    public double Leeway => LeastLeeway + LeewayShare * Age;

    public bool Coincides(LostWorker earlier) => Math.Abs(Age - earlier.Age) <= Leeway;
}
