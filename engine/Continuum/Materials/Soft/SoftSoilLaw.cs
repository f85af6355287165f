using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Materials.Plastic;

namespace PileNet.Sim.Continuum.Materials.Soft;

/// <summary>
/// A Cam-clay cap that may creep, with Mohr-Coulomb failure (docs/soft-soil.md). The solver's viscosity acts on the
/// failure alone: the cap hardens and needs none, and a lag in it would pass for creep.
/// </summary>
internal readonly struct SoftSoilLaw<T>(SoftSoil soil) : ISolidLaw<T, SoftState<T>>
    where T : unmanaged, ITensor<T>
{
    private readonly MohrCoulomb<T> _failure = new(soil.Strength);
    private readonly CapConstants _cap = new(soil);

    public static IReadOnlyList<string> Variables { get; } = [.. PlasticVariables.All, "preconsolidation_stress"];

    public Tangent<T> Reference => _failure.Reference;

    public bool HasSymmetricTangent => false;

    public static T Stress(in SoftState<T> state) => state.Shear.Stress;

    public static double Variable(in SoftState<T> state, int variable) => variable < PlasticVariables.All.Count
        ? MohrCoulomb<T>.Variable(state.Shear, variable)
        : Math.Exp(state.LogPreconsolidation);

    public static double? Overstress(in SoftState<T> state) => MohrCoulomb<T>.Overstress(state.Shear);

    public static bool Flows(in SoftState<T> state) => state.Shear.IsYielding;

    /// <summary>A stress at rest that lies outside the cap, by a K0 of the user's, takes the cap with it.</summary>
    public SoftState<T> Start(T stress)
    {
        var reached = new CapPoint<T>(stress, _cap.SquaredHeight).Size / _cap.SizeRatio;
        var preconsolidation = Math.Max(soil.Preconsolidation(-stress[Tensors.Vertical]), reached);
        return new(_failure.Start(stress), Math.Log(preconsolidation));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Update Advance(in SoftState<T> committed, T strain, in Step step, out SoftState<T> next, Tangent<T> change)
    {
        var update = new CapReturn<T>(_cap, _failure, soil.Elasticity, committed, strain, step, change);
        var isSolved = update.TrySolve();
        next = update.State;
        if (!isSolved)
        {
            return Update.Failed;
        }

        update.WriteTangent();
        return Update.Changed;
    }
}
