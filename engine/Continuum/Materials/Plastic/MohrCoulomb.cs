using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;

namespace PileNet.Sim.Continuum.Materials.Plastic;

/// <summary>
/// Elastic, perfectly plastic Mohr-Coulomb soil.
/// The return keeps the principal directions, so it is made on the principal values alone.
/// </summary>
internal readonly struct MohrCoulomb<T>(MohrCoulombSoil soil) : ISolidLaw<T, PlasticState<T>>
    where T : unmanaged, ITensor<T>
{
    private readonly T[] _elasticity = soil.Elasticity.Columns<T>();
    private readonly double _shearModulus = soil.Elasticity.ShearModulus;
    private readonly MohrCoulombSurface _surface = new(soil);

    public static IReadOnlyList<string> Variables => PlasticVariables.All;

    public Tangent<T> Reference => new(_elasticity);

    public bool HasSymmetricTangent { get; } = soil.FrictionDegrees == soil.DilationDegrees;

    public static T Stress(in PlasticState<T> state) => state.Stress;

    public static double Variable(in PlasticState<T> state, int variable) =>
        variable == 0 ? state.ShearStrain : state.IsYielding ? 1 : 0;

    public static double? Overstress(in PlasticState<T> state) => state.ShearStrain > 0 ? state.Overstress : null;

    public static bool Flows(in PlasticState<T> state) => state.IsYielding;

    public PlasticState<T> Start(T stress) => new(stress);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Update Advance(
        in PlasticState<T> committed, T strain, in Step step, out PlasticState<T> next, Tangent<T> change)
    {
        var trial = committed.Stress + (Reference * strain);
        var isWellInside = T.CircleCount > 1 && _surface.GreatestExcess(trial.Trace() / 3, trial.ShearIntensity) < 0;
        if (!isWellInside && trial.PrincipalValues(out var directions) is var principal && !IsInside(principal))
        {
            return Yield(committed, trial, principal, directions, step.Solid, out next, change);
        }

        // A point that stops yielding still sheds the relief that was expected, or its stress would jump at the
        // surface. That is θ of one step's flow, and is not booked as plastic strain.
        next = new PlasticState<T>(trial - step.Solid.Relief(default, committed.Relief), committed.ShearStrain);
        return Update.Unchanged;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInside(Principal stress) => _surface.Excess(stress) <= 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Update Yield(
        in PlasticState<T> committed,
        T trial,
        Principal principal,
        in PrincipalMap directions,
        Viscosity viscosity,
        out PlasticState<T> next,
        Tangent<T> change)
    {
        var softening = _surface.Return(principal, out var returned).Softening;
        Span<MohrCircle<T>> circles = stackalloc MohrCircle<T>[T.CircleCount];
        var axes = trial.Axes(principal, directions, circles);

        var first = axes.Compose(softening.First);
        var second = axes.Compose(softening.Second);
        var third = axes.Compose(softening.Third);
        var columns = change.Columns;
        for (var index = 0; index < T.Size; index++)
        {
            columns[index] = (first[index] * axes.First) + (second[index] * axes.Second) + (third[index] * axes.Third);
        }

        foreach (ref readonly var circle in circles)
        {
            var stress = TurnSoftening(circle, returned, softening) * circle.Turn;
            for (var index = 0; index < T.Size; index++)
            {
                columns[index] += circle.Turn[index] * stress;
            }
        }

        foreach (ref var column in columns)
        {
            column = viscosity.PlasticShare * column;
        }

        var excess = trial - axes.Compose(returned);
        var relief = viscosity.Relief(excess, committed.Relief);
        var overstress = excess - relief;
        var shearStrain = committed.ShearStrain + (relief.ShearIntensity / _shearModulus);
        next = new(trial - relief, shearStrain, relief, Math.Sqrt(overstress.Dot(overstress)), IsYielding: true);
        return double.IsNaN(returned.First) ? Update.Failed : Update.Changed;
    }

    /// <summary>
    /// A shear strain turns the axes, against a stiffness that shrinks with Mohr's circle. A point takes the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TurnSoftening(in MohrCircle<T> circle, Principal returned, in PrincipalMap softening) =>
        circle.Radius > 1e-10 * Math.Abs(circle.Centre)
            ? _shearModulus * ((circle.Pair.Dot(returned) / (2 * circle.Radius)) - 1)
            : circle.Pair.Dot(softening * circle.Pair) / 4;
}
