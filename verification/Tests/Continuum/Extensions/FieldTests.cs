using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Meshes;
using PileNet.Sim.Continuum.Stages;

namespace PileNet.Sim.Tests.Continuum.Extensions;

/// <summary>A block from outside the engine, with an unknown that only some nodes have.</summary>
public class FieldTests
{
    [TestCase((int)Field.Rotation)]
    [TestCase((int)Field.Pressure)]
    public void A_small_equation_of_another_kind_is_not_hidden_by_large_forces(int kind)
    {
        var field = (Field)kind;
        var mesh = new Mesh(Geometry.PlaneStrain);
        mesh.Nodes.AddRange([new(0, 0), new(1, 0)]);
        var model = new Model(mesh, new Springs([new(1, Field.Y), new(0, field), new(0, Field.Y)]));
        var analysis = new Analysis(model);
        NodalLoad[] loads =
            [new(0, Field.Y, 10), new(1, Field.Y, 2), new(0, field, field == Field.Pressure ? 1e-5 : 2)];

        Assert.That(analysis.Run(new Stage { Name = "pull", Supports = [], Loads = loads }).IsBalanced);

        // Each spring holds u + u³.
        using var scope = Assert.EnterMultipleScope();
        Assert.That(new[] { model.Dofs.Of(0, field), model.Dofs.Of(1, Field.Y) }, Is.EqualTo(new[] { 1, 2 }));
        Assert.That(model.Dofs.Has(1, field), Is.False);
        Assert.That(model.Dofs.Movements, Has.Length.EqualTo(2));
        Assert.That(analysis.State.Displacement(0, Field.Y), Is.EqualTo(2).Within(0.01).Percent);
        Assert.That(
            analysis.State.Displacement(0, field), Is.EqualTo(field == Field.Pressure ? 1e-5 : 1).Within(0.01).Percent);
    }

    private sealed record Pair() : Element([0, 1], Part: 0);

    private sealed class Springs(Unknown[] unknowns) : ElementBlock(unknowns, [new Pair()])
    {
        private readonly double[] _committed = new double[unknowns.Length];
        private readonly double[] _trial = new double[unknowns.Length];

        public override bool HasSymmetricTangent => true;

        protected override Array[] Memory => [_committed, _trial];

        public override void AddCommittedForces(double[] forces) =>
            TryAdvance(new double[forces.Length], default, forces);

        public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
        {
            for (var local = 0; local < _trial.Length; local++)
            {
                _trial[local] = _committed[local] + increment[Freedoms(0)[local]];
                forces[Freedoms(0)[local]] += _trial[local] + Math.Pow(_trial[local], 3);
            }

            return true;
        }

        public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
        {
            matrix.Clear();
            for (var local = 0; local < _trial.Length; local++)
            {
                matrix[local * (_trial.Length + 1)] = 1 + (3 * _trial[local] * _trial[local]);
            }

            return true;
        }

        public override void Commit() => _trial.CopyTo(_committed, 0);
    }
}
