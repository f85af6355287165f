using CsCheck;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Plastic;
using PileNet.Sim.Continuum.Materials.Soft;
using PileNet.Sim.Continuum.Materials.Stiffening;
using PileNet.Sim.Tests.Sparse;
using PileNet.Sim.Verification.Benchmarks;

namespace PileNet.Sim.Tests.Continuum;

/// <summary>Soft soil and the power law, on random paths that start from 0.001 kPa up.</summary>
public class StressDependentLawTests
{
    private const int Paths = 1500;
    private const int Increments = 8;

    private static readonly Gen<Draws> Seeds = Gen.Int.Select(seed => new Draws(seed));

    [Test]
    public void Soft_soil_ends_inside_both_surfaces_and_only_hardens() => SeededProperty.Check(Seeds, Paths, draw =>
    {
        var soil = draw.Clay();
        var cap = new CapConstants(soil);
        Walk<SoftSoilLaw<Tensor4>, SoftState<Tensor4>>(new(soil), draw, viscosity: 0, (before, after) =>
        {
            var stress = after.Shear.Stress;
            var p = -stress.Trace() / 3;
            var height = Math.Sqrt(3 / cap.SquaredHeight) * stress.ShearIntensity;
            var size = p > height ? p + (height * height / p) : 2 * height;
            var used = size / (cap.SizeRatio * Math.Exp(after.LogPreconsolidation));
            var growth = after.LogPreconsolidation - before.LogPreconsolidation;

            AssertAdmissible(soil.Strength, stress);
            Assert.That(growth, Is.AtLeast(0));
            Assert.That(soil.Creep > 0 || (used < 1 + 1e-7 && (growth == 0 || used > 1 - 1e-7)), $"pe/pp is {used}");
        });
    });

    [Test]
    public void Soft_soil_has_the_tangent_of_finite_differences([Values(0, 0.05)] double viscosity) =>
        SeededProperty.Check(Seeds, Paths, draw =>
            Walk<SoftSoilLaw<Tensor4>, SoftState<Tensor4>>(new(draw.Clay()), draw, viscosity));

    [Test]
    public void The_power_law_ends_inside_its_surface() => SeededProperty.Check(Seeds, Paths, draw =>
    {
        var soil = draw.Sand();
        Walk<StiffeningMohrCoulomb<Tensor4>, PlasticState<Tensor4>>(
            new(soil), draw, viscosity: 0, (_, after) => AssertAdmissible(soil.AtReference, after.Stress));
    });

    [Test]
    public void The_power_law_has_the_tangent_of_finite_differences([Values(0, 0.05)] double viscosity) =>
        SeededProperty.Check(Seeds, Paths, draw =>
            Walk<StiffeningMohrCoulomb<Tensor4>, PlasticState<Tensor4>>(new(draw.Sand()), draw, viscosity));

    [Test]
    public void A_wild_strain_asks_for_a_shorter_step([Values(-50, double.NaN)] double strain)
    {
        var law = new SoftSoilLaw<Tensor4>(SoftSoilBenchmarks.Clay);

        var update = law.Advance(law.Start(default), new(0, strain, 0, 0), default, out _, new(new Tensor4[4]));

        Assert.That(update, Is.EqualTo(Update.Failed));
    }

    [Test]
    public void A_step_allocates_nothing()
    {
        var law = new SoftSoilLaw<Tensor4>(SoftSoilBenchmarks.CreepingClay);
        var state = law.Start(new(-60, -100, -60, 0));
        var change = new Tensor4[4];
        long Allocated()
        {
            law.Advance(state, new(0.01, -0.02, 0, 0.03), new(default, default, 10), out _, new(change));
            return GC.GetAllocatedBytesForCurrentThread();
        }

        var first = Allocated();
        Assert.That(Allocated(), Is.EqualTo(first));
    }

    private static void AssertAdmissible(MohrCoulombSoil soil, Tensor4 stress) =>
        Assert.That(
            new MohrCoulombSurface(soil).Excess(stress.PrincipalValues(out _)) / (1 + Size(stress)), Is.AtMost(1e-8));

    /// <summary>Checks each step of a path; with no check given, its tangent.</summary>
    private static void Walk<TLaw, TState>(TLaw law, Draws draw, double viscosity, Action<TState, TState>? check = null)
        where TLaw : struct, ISolidLaw<Tensor4, TState>
        where TState : unmanaged
    {
        var state = law.Start(draw.Spread(0.001, 500) * new Tensor4(-0.7, -1, -0.7, 0));
        for (var increment = 0; increment < Increments; increment++)
        {
            var strain = draw.Spread(1e-6, 0.03) * draw.Direction();
            var step = new Step(new(viscosity, 0.9), default, draw.Spread(1e-4, 1e4));
            var change = new Tensor4[4];
            TState After(Tensor4 nudge)
            {
                var update = law.Advance(state, strain + nudge, step, out var end, new(change));
                Assert.That(update, Is.Not.EqualTo(Update.Failed));
                return end;
            }

            var next = After(default);
            if (check is null)
            {
                // The central difference is the best, unless a kink lies within the nudge on one side.
                var nudge = Math.Min(1e-8, 1e-3 * Size(strain)) * draw.Direction();
                var expected = (law.Reference * nudge) + (new Tangent<Tensor4>(change) * nudge);
                var stress = TLaw.Stress(next);
                var forward = TLaw.Stress(After(nudge)) - stress;
                var backward = stress - TLaw.Stress(After(-1 * nudge));
                var allowed = (1e-3 * Size(expected)) + (1e-9 * (1 + Size(stress)));
                Tensor4[] differences = [0.5 * (forward + backward), forward, backward];
                Assert.That(differences.Min(difference => Size(difference - expected)), Is.LessThan(allowed));
            }

            check?.Invoke(state, next);
            state = next;
        }
    }

    private static double Size(Tensor4 tensor) => Math.Sqrt(tensor.Dot(tensor));

    private sealed class Draws(int seed)
    {
        private readonly Random _random = new(seed);

        public double Spread(double low, double high) => low * Math.Pow(high / low, _random.NextDouble());

        public Tensor4 Direction() => new(Between(-1, 0.8), Between(-1, 0.8), Between(-1, 0.8), Between(-1, 1));

        public SoftSoil Clay()
        {
            var compression = Between(0.03, 0.25);
            var creep = OftenZero(0.01, 0.08) * compression;
            var soil = new SoftSoil(
                Between(0.05, 0.25) * compression, compression, creep, Between(0.1, 0.4), OftenZero(0, 20),
                Between(15, 38), CutOff());
            return soil with { OverconsolidationRatio = 1 + OftenZero(0, 2), PreOverburdenPressure = OftenZero(0, 40) };
        }

        public StiffeningSoil Sand()
        {
            var elasticity = new Elasticity(Spread(2000, 60_000), Between(0.1, 0.4));
            var plain = new MohrCoulombSoil(elasticity, OftenZero(0, 20), Between(15, 45), OftenZero(0, 10), CutOff());
            return new(plain, elasticity.YoungModulus < 10_000 ? 1 - OftenZero(0, 1) : Between(0, 0.7), 100);
        }

        private double? CutOff() => _random.Next(3) == 0 ? null : OftenZero(0, 5);

        private double OftenZero(double low, double high) => _random.Next(2) == 0 ? 0 : Between(low, high);

        private double Between(double low, double high) => double.Lerp(low, high, _random.NextDouble());
    }
}
