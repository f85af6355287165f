using PileNet.Sim.Sparse.Kernels;
using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>The memory that a factorisation works in. Like <see cref="Factors"/>, it serves both precisions.</summary>
internal sealed unsafe class Workspaces
{
    public Workspaces(Factors factors, UpdatePlan plan, int threads, NativeArena arena)
    {
        Scales = arena.Allocate<double>(factors.Layout.SlotCount);
        Kept = arena.Allocate<double>(plan.KeptSize);
        long largestPanel = 0;
        foreach (ref var front in factors.Layout.Fronts.AsSpan())
        {
            largestPanel = Math.Max(largestPanel, front.PanelSize);
        }

        OfThread = new Workspace[threads];
        foreach (ref var workspace in OfThread.AsSpan())
        {
            workspace.Stack = arena.Allocate<double>(plan.StackSize);
            workspace.Panel = arena.Allocate<double>(largestPanel);
            workspace.PivotFactors = arena.Allocate<double>(Front.BlockStrips * PivotFactors<double>.Size);
        }
    }

    /// <summary>The scale of each slot's equation.</summary>
    public double* Scales { get; }

    /// <summary>The updates that <see cref="UpdatePlan"/> keeps.</summary>
    public void* Kept { get; }

    public Workspace[] OfThread { get; }

    internal struct Workspace
    {
        public void* Stack;
        public void* Panel;
        public void* PivotFactors;
    }
}
