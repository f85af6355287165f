using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Materials.Plastic;

namespace PileNet.Sim.Continuum.Materials.Stiffening;

/// <summary>
/// Mohr-Coulomb with its moduli scaled by their exact secant between the vertical stresses before and after the step.
/// Scaling the moduli is scaling the strain, so the plain law does the rest. The stress after the step is the returned
/// one, which makes an oedometer independent of its steps even where it yields.
/// </summary>
internal readonly struct StiffeningMohrCoulomb<T>(StiffeningSoil soil) : ISolidLaw<T, PlasticState<T>>
    where T : unmanaged, ITensor<T>
{
    private const int MostIterations = 100;
    private const double Tolerance = 1e-10;

    private readonly MohrCoulomb<T> _plain = new(soil.AtReference);
    private readonly double _exponent = soil.Exponent;
    private readonly double _shareAtFloor = Math.Pow(StiffeningSoil.Floor / soil.ReferenceStress, soil.Exponent);

    public static IReadOnlyList<string> Variables => MohrCoulomb<T>.Variables;

    public Tangent<T> Reference => _plain.Reference;

    public bool HasSymmetricTangent => false;

    public static T Stress(in PlasticState<T> state) => state.Stress;

    public static double Variable(in PlasticState<T> state, int variable) => MohrCoulomb<T>.Variable(state, variable);

    public static double? Overstress(in PlasticState<T> state) => MohrCoulomb<T>.Overstress(state);

    public static bool Flows(in PlasticState<T> state) => state.IsYielding;

    public PlasticState<T> Start(T stress) => _plain.Start(stress);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Update Advance(
        in PlasticState<T> committed, T strain, in Step step, out PlasticState<T> next, Tangent<T> change)
    {
        var start = -committed.Stress[Tensors.Vertical];
        var stiffness = new PowerStiffness(_exponent, StiffeningSoil.Floor, start);
        var elastic = Reference * strain;

        // An elastic point is right at once. One that flows keeps nearly the stress that it had.
        var rise = committed.IsYielding ? 0 : -_shareAtFloor * elastic[Tensors.Vertical];
        var reach = (Math.Abs(start) + StiffeningSoil.Floor) / stiffness.AtStart;
        var bracket = new Bracket(double.NegativeInfinity, reach);
        next = committed;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var end = stiffness.After(rise);
            var share = _shareAtFloor * end.Secant;
            var yields = _plain.Advance(committed, share * strain, step, out next, change) == Update.Changed;
            var byRise = _shareAtFloor * end.SecantSlope * (yields ? elastic + (change * strain) : elastic);
            var miss = end.Stress + next.Stress[Tensors.Vertical];
            var slope = end.Tangent + byRise[Tensors.Vertical];
            if (!double.IsFinite(miss))
            {
                break;
            }

            if (Math.Abs(miss) <= Tolerance * (Math.Abs(end.Stress) + StiffeningSoil.Floor))
            {
                WriteTangent(share, yields, 1 / slope * byRise, change);
                next = next with { ShearStrain = double.Lerp(committed.ShearStrain, next.ShearStrain, 1 / share) };
                return Update.Changed;
            }

            rise = bracket.Next(rise, miss < 0, rise - (miss / slope));
        }

        return Update.Failed;
    }

    /// <param name="byVerticalStress">What the secant adds to the stress as the vertical stress grows.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteTangent(double share, bool yields, T byVerticalStress, Tangent<T> change)
    {
        var reference = Reference.Columns;
        for (var index = 0; index < T.Size; index++)
        {
            var column = share * (yields ? reference[index] + change.Columns[index] : reference[index]);
            change.Columns[index] = column - (column[Tensors.Vertical] * byVerticalStress) - reference[index];
        }
    }
}
