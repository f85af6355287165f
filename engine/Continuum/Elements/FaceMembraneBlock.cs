using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Sheet;
using PileNet.Sim.Continuum.Meshes;
using PileNet.Sim.Continuum.Shapes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>An eight-node membrane, level and unstrained when it first takes part in a stage.</summary>
internal sealed record FaceMembrane(int[] Nodes, Fabric Fabric, int Part = 0) : Element(Nodes, Part);

/// <summary>A level sheet at one integration point, in the directions of its unstrained plan.</summary>
/// <param name="Tension">In kN/m.</param>
/// <param name="Metric">FᵀF.</param>
/// <param name="GreatestTension">Of the families of ribs, or of the principal directions.</param>
internal readonly record struct SheetPoint(
    PlanTensor Tension, PlanTensor Metric, double GreatestTension, double GreatestStrain)
{
    /// <summary>Change of length over length.</summary>
    public double Strain(PlanTensor direction) => Math.Sqrt(Metric.Dot(direction)) - 1;
}

/// <summary>The membranes of a model in space, in exact large-deflection kinematics, with 2 × 2 points.</summary>
internal sealed class FaceMembraneBlock : ElementBlock
{
    public const int PointCount = 4;

    private const int Nodes = FacePoint.NodeCount;
    private const int Size = 3 * Nodes;

    private readonly FaceMembrane[] _elements;
    private readonly double[] _areas;
    private readonly Slopes[] _slopes;
    private readonly double[] _leastTensions;
    private readonly double[] _committed;
    private readonly double[] _trial;

    public FaceMembraneBlock(Mesh mesh, IReadOnlyList<FaceMembrane> elements)
        : base(Unknown.Displacements(Nodes, dimensions: 3), elements)
    {
        _elements = [.. elements];
        FacePoint[] points = [.. elements.SelectMany(element => FacePoint.Four(mesh, element.Nodes))];
        _areas = Array.ConvertAll(points, point => point.Area);
        _slopes = Array.ConvertAll(points, Slopes.At);
        _leastTensions = [.. elements.Select(element => MembraneBlock.LeastStrainInTangent * element.Fabric.Stiffness)];
        _committed = new double[elements.Count * Size];
        _trial = new double[elements.Count * Size];
    }

    public IReadOnlyList<FaceMembrane> Elements => _elements;

    public override bool HasSymmetricTangent => true;

    protected override Array[] Memory => [_committed, _trial];

    /// <summary>At each point, which is nearest the corner of the same index.</summary>
    public SheetPoint[] States(int element) =>
        [.. Enumerable.Range(0, PointCount).Select(point => State(element, point))];

    public SheetPoint State(int element, int point)
    {
        var metric = Deform((element * PointCount) + point, _committed).Metric;
        var state = new SheetPoint(default, metric, GreatestTension: 0, GreatestStrain: -1);
        foreach (var strand in _elements[element].Fabric.Strands(metric, stackalloc Strand[Fabric.MostStrands]))
        {
            state = new SheetPoint(
                state.Tension + (strand.Tension * strand.Direction),
                metric,
                Math.Max(state.GreatestTension, strand.Tension),
                Math.Max(state.GreatestStrain, strand.Stretch - 1));
        }

        return state;
    }

    public override void AddCommittedForces(double[] forces) => AddForces(Active, _committed, forces);

    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        Accumulate(elements, _committed, increment, _trial);
        AddForces(elements, _trial, forces);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        ReadOnlySpan<Point> axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        Span<Strand> room = stackalloc Strand[Fabric.MostStrands];
        var fabric = _elements[element].Fabric;
        matrix.Clear();
        for (var index = element * PointCount; index < (element + 1) * PointCount; index++)
        {
            var sheet = Deform(index, _trial);
            var strands = fabric.Strands(sheet.Metric, room);
            var stress = StressOf(strands) + (_leastTensions[element] * new PlanTensor(1, 1, 0));
            for (var axis = 0; axis < 3; axis++)
            {
                // The pull is linear in the slopes of a movement, so two unit slopes serve all the nodes.
                var alongX = new Deformation(axes[axis], default);
                var alongZ = new Deformation(default, axes[axis]);
                var perX = sheet.Pull(fabric.Change(strands, sheet.StrainOf(alongX))) + alongX.Pull(stress);
                var perZ = sheet.Pull(fabric.Change(strands, sheet.StrainOf(alongZ))) + alongZ.Pull(stress);
                for (var node = 0; node < Nodes; node++)
                {
                    var pull = (_slopes[index].ByX[node] * perX) + (_slopes[index].ByZ[node] * perZ);
                    AddPull(index, pull, matrix[(((axis * Nodes) + node) * Size)..]);
                }
            }
        }

        return true;
    }

    public override void Commit() => _trial.CopyTo(_committed, 0);

    private static PlanTensor StressOf(ReadOnlySpan<Strand> strands)
    {
        PlanTensor stress = default;
        foreach (var strand in strands)
        {
            stress += strand.Stress * strand.Direction;
        }

        return stress;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddForces(ReadOnlySpan<int> elements, double[] displacements, double[] forces)
    {
        Span<Strand> room = stackalloc Strand[Fabric.MostStrands];
        Span<double> nodal = stackalloc double[Size];
        foreach (var element in elements)
        {
            nodal.Clear();
            for (var index = element * PointCount; index < (element + 1) * PointCount; index++)
            {
                var sheet = Deform(index, displacements);
                AddPull(index, sheet.Pull(StressOf(_elements[element].Fabric.Strands(sheet.Metric, room))), nodal);
            }

            for (var local = 0; local < Size; local++)
            {
                forces[Freedoms(element)[local]] += nodal[local];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPull(int index, in Deformation pull, Span<double> nodal)
    {
        var byX = _areas[index] * _slopes[index].ByX;
        var byZ = _areas[index] * _slopes[index].ByZ;
        ((pull.OfX.X * byX) + (pull.OfZ.X * byZ)).AddTo(nodal);
        ((pull.OfX.Y * byX) + (pull.OfZ.Y * byZ)).AddTo(nodal[Nodes..]);
        ((pull.OfX.Z * byX) + (pull.OfZ.Z * byZ)).AddTo(nodal[(2 * Nodes)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Deformation Deform(int index, double[] displacements)
    {
        var moved = displacements.AsSpan(index / PointCount * Size, Size);
        var x = new NodalValues(moved);
        var y = new NodalValues(moved[Nodes..]);
        var z = new NodalValues(moved[(2 * Nodes)..]);
        var (byX, byZ) = _slopes[index];
        return new(new(1 + byX.Dot(x), byX.Dot(y), byX.Dot(z)), new(byZ.Dot(x), byZ.Dot(y), 1 + byZ.Dot(z)));
    }

    /// <summary>Of the nodes' shape functions at a point, along the axes of the plan.</summary>
    private readonly record struct Slopes(NodalValues ByX, NodalValues ByZ)
    {
        public static Slopes At(FacePoint point)
        {
            Point[] gradients = [.. Enumerable.Range(0, Nodes).Select(point.Gradient)];
            return new(new(Array.ConvertAll(gradients, by => by.X)), new(Array.ConvertAll(gradients, by => by.Z)));
        }
    }

    /// <summary>For each axis of the plan: what F turns it into, or the force across a cut normal to it.</summary>
    private readonly record struct Deformation(Point OfX, Point OfZ)
    {
        public PlanTensor Metric => new(OfX.Dot(OfX), OfZ.Dot(OfZ), OfX.Dot(OfZ));

        public static Deformation operator +(in Deformation left, in Deformation right) =>
            new(left.OfX + right.OfX, left.OfZ + right.OfZ);

        public static Deformation operator *(double factor, in Deformation deformation) =>
            new(factor * deformation.OfX, factor * deformation.OfZ);

        /// <summary>FS.</summary>
        public Deformation Pull(PlanTensor stress) =>
            new((stress.Xx * OfX) + (stress.Xz * OfZ), (stress.Xz * OfX) + (stress.Zz * OfZ));

        /// <summary>The change of Green's strain for a change of F.</summary>
        public PlanTensor StrainOf(in Deformation change) =>
            new(OfX.Dot(change.OfX), OfZ.Dot(change.OfZ), (OfX.Dot(change.OfZ) + OfZ.Dot(change.OfX)) / 2);
    }
}
