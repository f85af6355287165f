namespace PileNet.Sim.Continuum.Materials.Contact;

/// <summary>What a point of an interface remembers. Tractions are in kPa, with tension positive.</summary>
/// <param name="Gap">Negative in contact, where it is the give of the normal spring.</param>
/// <param name="Slip">Total sliding of one face along the other.</param>
/// <param name="NormalRelief">The traction that opening relieved in the last increment.</param>
/// <param name="ShearRelief">The traction that sliding relieved in the last increment.</param>
internal readonly record struct ContactState(
    double Normal, double Shear, double Gap, double Slip = 0, double NormalRelief = 0, double ShearRelief = 0);

/// <summary>Tractions per unit of relative movement.</summary>
internal readonly record struct ContactTangent(double NormalPerOpening, double ShearPerOpening, double ShearPerSlip)
{
    public bool IsZero => NormalPerOpening == 0 && ShearPerOpening == 0 && ShearPerSlip == 0;

    public static ContactTangent operator -(ContactTangent left, ContactTangent right) => new(
        left.NormalPerOpening - right.NormalPerOpening,
        left.ShearPerOpening - right.ShearPerOpening,
        left.ShearPerSlip - right.ShearPerSlip);

    public ContactTangent AtLeast(ContactSecant least) =>
        new(Math.Max(NormalPerOpening, least.Normal), ShearPerOpening, Math.Max(ShearPerSlip, least.Shear));
}

/// <summary>The stiffnesses that a point keeps as a <see cref="Secant"/>.</summary>
internal readonly record struct ContactSecant(double Normal, double Shear)
{
    /// <summary>After a whole correction, which took the point from one state to the other.</summary>
    public ContactSecant After(in ContactState from, in ContactState to, CoulombContact contact)
    {
        var hasClosed = from.Gap > 0 && to.Gap <= 0;
        var hasTurned = from.ShearRelief != 0 && from.ShearRelief * to.ShearRelief <= 0 && to.Slip != from.Slip;
        var normal = hasClosed ? (to.Normal - from.Normal) / (to.Gap - from.Gap) : 0;
        var shear = hasTurned ? (to.Shear - from.Shear) / (to.Slip - from.Slip) : 0;
        return new(
            Secant.OfContact(Normal, normal, contact.NormalStiffness),
            Secant.OfContact(Shear, shear, contact.ShearStiffness));
    }
}

/// <summary>
/// A surface that sticks, slips by Coulomb's law without dilating, opens and closes. Stiffnesses are in kPa/m.
/// </summary>
internal sealed record CoulombContact(
    double NormalStiffness, double ShearStiffness, double Adhesion, double FrictionCoefficient)
{
    /// <summary>Adhesion fades over this opening, in metres. Lost at once, it would make a point chatter.</summary>
    public const double AdhesionReach = 2e-4;

    /// <summary>Whether the faces keep their adhesion however far they part. They never carry tension.</summary>
    public bool AdheresWhenOpen { get; init; }

    /// <summary>That of a point which is closed, and sticks.</summary>
    public ContactTangent Elastic => new(NormalStiffness, 0, ShearStiffness);

    /// <summary>The state that carries the given tractions.</summary>
    public ContactState Carrying(double normal, double shear) => new(normal, shear, normal / NormalStiffness);

    public ContactState Advance(
        in ContactState committed, double opening, double slip, Viscosity viscosity, out ContactTangent tangent)
    {
        var gap = committed.Gap + opening;
        var pressureStiffness = gap <= 0 ? NormalStiffness : 0;
        var normal = pressureStiffness * gap;

        // The last step's gap sets the adhesion, which keeps the law free of softening within a step.
        var adhesion = AdheresWhenOpen ? Adhesion : Adhesion * Math.Clamp(1 - (committed.Gap / AdhesionReach), 0, 1);
        var strength = adhesion - (FrictionCoefficient * normal);
        var trialNormal = committed.Normal + (NormalStiffness * opening);
        var trialShear = committed.Shear + (ShearStiffness * slip);
        var sticks = Math.Abs(trialShear) <= strength;
        var shear = sticks ? trialShear : Math.CopySign(strength, trialShear);

        tangent = new ContactTangent(
            gap <= 0 ? NormalStiffness : viscosity.Share * NormalStiffness,
            sticks ? 0 : -viscosity.PlasticShare * Math.CopySign(FrictionCoefficient * pressureStiffness, trialShear),
            sticks ? ShearStiffness : viscosity.Share * ShearStiffness);
        var normalRelief = viscosity.Relief(trialNormal - normal, committed.NormalRelief);
        var shearRelief = viscosity.Relief(trialShear - shear, committed.ShearRelief);
        return new ContactState(
            trialNormal - normalRelief,
            trialShear - shearRelief,
            gap,
            committed.Slip + slip,
            gap > 0 ? normalRelief : 0,
            sticks ? 0 : shearRelief);
    }
}
