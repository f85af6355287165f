using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials.Plastic;
using PileNet.Sim.Continuum.Materials.Soft;
using PileNet.Sim.Continuum.Meshes;
using PileNet.Sim.Continuum.Shapes;
using PileNet.Sim.Continuum.Stages;

namespace PileNet.Sim.Tests.Continuum.Extensions;

/// <summary>A shape from outside the engine runs on its own Mohr-Coulomb, stepper and solver.</summary>
public class SpaceTests
{
    private static readonly MohrCoulombSoil Sand = new(new(20_000, 0.3), 10, 30, 10);

    [Test]
    public void A_tetrahedron_fails_at_its_unconfined_strength()
    {
        var mesh = new Mesh(Geometry.PlaneStrain);
        mesh.Nodes.AddRange([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)]);
        var solids = Solids.Of<Tetrahedron, Tensor6>(mesh, [new([0, 1, 2, 3], Sand)]);
        var analysis = new Analysis(new Model(mesh, solids.Blocks));
        Support[] supports =
        [
            new(0, Field.X), new(0, Field.Y), new(0, Field.Z), new(1, Field.Y), new(1, Field.Z), new(3, Field.Y),
            new(2, Field.Y, Movement: -0.01),
        ];

        Assert.That(analysis.Run(new Stage { Name = "press", Supports = supports }).IsBalanced);
        Assert.That(solids.Stress(0, 0, component: 1), Is.EqualTo(-2 * 10 * Math.Sqrt(3)).Within(0.1).Percent);
    }

    [Test]
    public void A_sealed_tetrahedron_keeps_its_volume_and_the_water_holds_its_sides()
    {
        var mesh = new Mesh(Geometry.PlaneStrain);
        mesh.Nodes.AddRange([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)]);
        var solids = Solids.Of<Tetrahedron, Tensor6>(mesh, [new([0, 1, 2, 3], Sand)]);
        var water = PoreWater.Of<Tetrahedron, Tensor6>(mesh, solids, _ => new(1, 1, 10));
        var analysis = new Analysis(new Model(mesh, [.. solids.Blocks, .. water.Blocks]));
        Support[] supports =
        [
            new(0, Field.X), new(0, Field.Y), new(0, Field.Z), new(1, Field.Y), new(1, Field.Z), new(3, Field.Y),
            new(2, Field.Y, Movement: -1e-4),
        ];

        Assert.That(analysis.Run(new Stage { Name = "press", Supports = supports }).IsBalanced);
        Assert.That(analysis.State.Pressure(water, 3), Is.EqualTo(1e-4 * 20_000 / 2.6).Within(0.1).Percent);
    }

    [Test]
    public void The_tangent_in_space_matches_finite_differences([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        Tensor6 Draw(double size) =>
            size * Tensor6.Of([.. Enumerable.Range(0, 6).Select(_ => random.NextDouble() - 0.6)]);
        var law = new MohrCoulomb<Tensor6>(Sand);
        var change = new Tensor6[6];
        Tensor6 StressAfter(Tensor6 strain)
        {
            law.Advance(default, strain, default, out var state, new(change));
            Assert.That(state.IsYielding);
            return state.Stress;
        }

        var strain = Draw(0.01) + Tensor6.Of(0, 0, 0, 0.03);
        var nudge = Draw(1e-8);
        var expected = 0.5 * (StressAfter(strain + nudge) - StressAfter(strain - nudge));
        StressAfter(strain);
        var error = (law.Reference * nudge) + (new Tangent<Tensor6>(change) * nudge) - expected;

        Assert.That(Math.Sqrt(error.Dot(error)), Is.LessThan(1e-5 * 20_000 * 1e-8));
    }

    [Test]
    public void Soft_soil_sheared_out_of_the_section_answers_as_within_it([Values(0.002, 0.1)] double shear)
    {
        static (T Stress, T[] Change) After<T>(params double[] strain)
            where T : unmanaged, ITensor<T>
        {
            var law = new SoftSoilLaw<T>(Verification.Benchmarks.SoftSoilBenchmarks.CreepingClay);
            var change = new T[T.Size];
            var start = law.Start(T.Of(-60, -100, -60));
            law.Advance(start, T.Of(strain), new(default, default, 5), out var end, new(change));
            return (end.Shear.Stress, change);
        }

        var (stress, change) = After<Tensor4>(0.001, -0.004, 0, shear);
        var space = After<Tensor6>(0, -0.004, 0.001, 0, shear, 0);

        Assert.That(
            new[] { space.Stress.Zz, space.Stress.Yy, space.Stress.Yz, space.Change[4].Yz, space.Change[2].Yy },
            Is.EqualTo(new[] { stress.Xx, stress.Yy, stress.Xy, change[3].Xy, change[0].Yy }).Within(1e-5).Percent);
    }

    /// <summary>The corner of a unit cube, with constant strain.</summary>
    private readonly struct Tetrahedron : ISolidShape<Tetrahedron, Tensor6>, ICornerShape
    {
        private static readonly Point[] Gradients = [new(-1, -1, -1), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

        private static readonly Tensor6[] UnitStrains =
        [
            .. Gradients.Select(by => new Tensor6(by.X, 0, 0, by.Y, 0, by.Z)),
            .. Gradients.Select(by => new Tensor6(0, by.Y, 0, by.X, by.Z, 0)),
            .. Gradients.Select(by => new Tensor6(0, 0, by.Z, 0, by.Y, by.X)),
        ];

        public static int NodeCount => 4;

        public static int CornerCount => 4;

        public static int PointCount => 1;

        public static int Dimensions => 3;

        public Point Centre => new(0.25, 0.25, 0.25);

        public static Tetrahedron Of(Mesh mesh, int[] nodes) => default;

        public Point Place(int point) => Centre;

        public double Volume(int point) => 1 / 6.0;

        public (double Value, Point Gradient) Corner(int corner, int point) => (0.25, Gradients[corner]);

        public void Strains(double[] displacements, ReadOnlySpan<int> freedoms, Span<Tensor6> strains) =>
            strains[0] = freedoms.ToArray().Select((freedom, local) => displacements[freedom] * UnitStrains[local])
                .Aggregate((sum, term) => sum + term);

        public void AddForces(ReadOnlySpan<Tensor6> stresses, double[] forces, ReadOnlySpan<int> freedoms)
        {
            for (var local = 0; local < UnitStrains.Length; local++)
            {
                forces[freedoms[local]] += Volume(0) * stresses[0].Dot(UnitStrains[local]);
            }
        }

        public void AddWeight(double unitWeight, double[] loads, ReadOnlySpan<int> freedoms)
        {
            foreach (var freedom in freedoms[NodeCount..(2 * NodeCount)])
            {
                loads[freedom] -= unitWeight * Volume(0) / NodeCount;
            }
        }

        public void WriteStiffness(Span<Tensor6> tangents, int points, Span<double> matrix)
        {
            int[] rows = [.. Enumerable.Range(0, UnitStrains.Length)];
            for (var column = 0; column < UnitStrains.Length; column++)
            {
                var stress = new Tangent<Tensor6>(tangents) * UnitStrains[column];
                var forces = new double[rows.Length];
                AddForces([stress], forces, rows);
                forces.CopyTo(matrix[(column * rows.Length)..]);
            }
        }
    }
}
