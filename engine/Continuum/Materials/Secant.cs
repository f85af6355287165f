using System.Runtime.CompilerServices;

namespace PileNet.Sim.Continuum.Materials;

/// <summary>
/// A point that flows has almost no stiffness, so a correction may carry it far into the range where it is stiff again,
/// and the line search must then cut that correction for the whole body. So the point keeps some of the stiffness that
/// it was seen to have, for the next few matrices.
/// </summary>
internal static class Secant
{
    /// <summary>What is left of it after an iteration. It has to fade, or convergence would be only linear.</summary>
    private const double Fade = 0.5;

    private const double ShareInSoil = 0.3;
    private const double ShareInContact = 0.7;

    /// <summary>The share of its softening that a point of soil leaves out of the matrix.</summary>
    /// <param name="work">The correction's strain times the change of stress that it caused.</param>
    /// <param name="elasticWork">The same, had the point been elastic.</param>
    /// <param name="softening">What its tangent took from that.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OfSoil(double last, double work, double elasticWork, double softening)
    {
        var seen = softening > 1e-9 * elasticWork ? (work - elasticWork + softening) / softening : 0;
        return double.MaxNative(Fade * last, double.MinNative(ShareInSoil * seen, 1));
    }

    /// <summary>The least stiffness that a point of an interface has in the matrix.</summary>
    /// <param name="seen">Traction over movement where the correction closed it or turned its slip; else zero.</param>
    public static double OfContact(double last, double seen, double elastic) =>
        Math.Max(Fade * last, Math.Min(ShareInContact * seen, elastic));
}
