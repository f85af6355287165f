using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Contact;

namespace PileNet.Sim.Tests.Continuum;

internal sealed class SecantTests
{
    private static readonly CoulombContact Contact = new(1e6, 1e5, Adhesion: 0, FrictionCoefficient: 0.5);

    /// <summary>Under 100 kPa the traction goes from 50 to −50 kPa in 20 mm, and 0.7 of that slope is kept.</summary>
    [TestCase(-0.01, 3500)]
    [TestCase(0.03, 0)]
    public void A_contact_keeps_a_stiffness_only_if_its_slip_has_turned(double slip, double stiffness)
    {
        static ContactState Slipped(double by) => Contact.Advance(Contact.Carrying(-100, 0), 0, by, default, out _);

        var secant = default(ContactSecant).After(Slipped(0.01), Slipped(slip), Contact);

        Assert.That(new[] { secant.Normal, secant.Shear }, Is.EqualTo(new[] { 0, stiffness }).Within(1e-9));
    }

    [Test]
    public void Soil_that_follows_its_tangent_loses_what_it_had_kept()
    {
        var kept = Secant.OfSoil(last: 0, work: 10, elasticWork: 10, softening: 9);
        var later = Enumerable.Range(0, 20).Aggregate(kept, (last, _) => Secant.OfSoil(last, work: 1, 10, 9));

        Assert.That(kept, Is.Positive);
        Assert.That(later, Is.LessThan(1e-6));
    }
}
