using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Materials.Contact;

/// <summary>A <see cref="ContactState"/> in space, where shear and slip are vectors in the face.</summary>
internal readonly record struct FaceContactState(
    double Normal, Point Shear, double Gap, Point Slip = default, double NormalRelief = 0, Point ShearRelief = default);

/// <param name="Along">The tangent in <paramref name="Direction"/>, which is that of the trial shear.</param>
/// <param name="Across">Shear per unit of slip across it, which only turns a traction that is at its limit.</param>
internal readonly record struct FaceContactTangent(ContactTangent Along, Point Direction, double Across)
{
    /// <summary>The traction of a relative movement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point Times(Point move, Point normal)
    {
        var opening = move.Dot(normal);
        var slip = move.Dot(Direction);
        return (Along.NormalPerOpening * opening * normal)
            + (((Along.ShearPerOpening * opening) + (Along.ShearPerSlip * slip)) * Direction)
            + (Across * (move - (opening * normal) - (slip * Direction)));
    }
}

/// <summary>Coulomb's law on a face. Slip follows the trial shear, so the law of a section holds that way.</summary>
internal static class FaceContact
{
    /// <inheritdoc cref="ContactSecant.After"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ContactSecant After(
        this ContactSecant last, in FaceContactState from, in FaceContactState to, CoulombContact contact)
    {
        // Seen along the correction's slip, with the sign of the relief only saying whether the sliding has turned.
        var slip = to.Slip - from.Slip;
        var (length, along) = from.ShearRelief == default ? default : (slip.Length, slip.Unit);
        var before = from.ShearRelief.Dot(from.ShearRelief);
        var after = from.ShearRelief.Dot(to.ShearRelief);
        return last.After(
            new ContactState(from.Normal, from.Shear.Dot(along), from.Gap, Slip: 0, ShearRelief: before),
            new ContactState(to.Normal, to.Shear.Dot(along), to.Gap, length, ShearRelief: after),
            contact);
    }

    /// <param name="move">Of the left face, relative to the right.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FaceContactState Advance(
        this CoulombContact contact,
        in FaceContactState committed,
        Point move,
        Point normal,
        Viscosity viscosity,
        out FaceContactTangent tangent)
    {
        var opening = move.Dot(normal);
        var slip = move - (opening * normal);
        var trial = committed.Shear + (contact.ShearStiffness * slip);
        var size = trial.Length;
        var direction = trial.Unit;
        var lastRelief = committed.ShearRelief.Dot(direction);
        var before = new ContactState(committed.Normal, size, committed.Gap, 0, committed.NormalRelief, lastRelief);
        var after = contact.Advance(before, opening, slip: 0, viscosity, out var along);

        var sticks = after.ShearRelief == 0;
        var shed = viscosity.Relief(0, 1);
        var across = sticks ? 1 : (after.Shear + (shed * lastRelief)) / size;
        tangent = new FaceContactTangent(along, direction, across * contact.ShearStiffness);
        var shear = (after.Shear * direction) - (shed * (committed.ShearRelief - (lastRelief * direction)));
        var relief = sticks ? default : trial - shear;
        return new(after.Normal, shear, after.Gap, committed.Slip + slip, after.NormalRelief, relief);
    }
}
