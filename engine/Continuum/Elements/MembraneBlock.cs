using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Sheet;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>A membrane, unstrained in the shape of the mesh when it first takes part in a stage.</summary>
internal sealed record MembraneElement(Edge Edge, TensionSheet Sheet, int Part = 0) : Element(Edge.Nodes, Part);

/// <summary>A membrane at one integration point.</summary>
/// <param name="Length">Of the unstrained membrane that the point stands for.</param>
/// <param name="Stretch">Length over unstrained length.</param>
internal readonly record struct MembranePoint(Point Place, double Length, double Stretch, SheetResponse Response)
{
    /// <summary>Change of length over the unstrained length, which is how a geogrid's stiffness is measured.</summary>
    public double Strain => Stretch - 1;
}

/// <summary>
/// The membranes of a section, in exact large-deflection kinematics: a flat sheet carries vertical load only by
/// sagging, which small strain cannot see. Two Gauss points keep a sagging element from locking.
/// </summary>
internal sealed class MembraneBlock(Mesh mesh, IReadOnlyList<MembraneElement> elements)
    : ElementBlock(Unknown.Displacements(Nodes, dimensions: 2), elements)
{
    public const int PointCount = 2;

    /// <summary>A slack sheet has no transverse stiffness, so the tangent (not the force) assumes this much.</summary>
    public const double LeastStrainInTangent = 1e-7;

    private const int Nodes = Edge.NodeCount;
    private const int Size = 2 * Nodes;

    private readonly MembraneElement[] _elements = [.. elements];
    private readonly double[] _committed = new double[elements.Count * Size];
    private readonly double[] _trial = new double[elements.Count * Size];

    public IReadOnlyList<MembraneElement> Elements => _elements;

    public override bool HasSymmetricTangent => true;

    protected override Array[] Memory => [_committed, _trial];

    public MembranePoint State(int element, int point) =>
        Deform(element, point, _committed, new Rates(stackalloc double[Rates.Length]));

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
        var rates = new Rates(stackalloc double[Rates.Length]);
        var stretch = rates.Stretch;
        var hoop = rates.Hoop;
        var turn = rates.Turn;
        var leastTension = LeastStrainInTangent * _elements[element].Sheet.Stiffness;
        matrix.Clear();
        for (var point = 0; point < PointCount; point++)
        {
            var at = Deform(element, point, _trial, rates);
            var sheet = at.Response;
            var area = AreaOf(at);
            var geometric = Math.Max(sheet.Tension, leastTension) / at.Stretch;
            for (var column = 0; column < Size; column++)
            {
                var tension = (sheet.Stiffness * stretch[column]) + (sheet.Coupling * hoop[column]);
                var hoopTension = (sheet.Coupling * stretch[column]) + (sheet.HoopStiffness * hoop[column]);
                var turning = geometric * turn[column];
                for (var row = 0; row < Size; row++)
                {
                    matrix[(column * Size) + row] +=
                        area * ((tension * stretch[row]) + (hoopTension * hoop[row]) + (turning * turn[row]));
                }
            }
        }

        return true;
    }

    public override void Commit() => _trial.CopyTo(_committed, 0);

    private double AreaOf(in MembranePoint at) => at.Length * mesh.Geometry.Weight(at.Place.X);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddForces(ReadOnlySpan<int> elements, double[] displacements, double[] forces)
    {
        var rates = new Rates(stackalloc double[Rates.Length]);
        foreach (var element in elements)
        {
            for (var point = 0; point < PointCount; point++)
            {
                var at = Deform(element, point, displacements, rates);
                var sheet = at.Response;
                var area = AreaOf(at);
                for (var local = 0; local < Size; local++)
                {
                    forces[Freedoms(element)[local]] +=
                        area * ((sheet.Tension * rates.Stretch[local]) + (sheet.HoopTension * rates.Hoop[local]));
                }
            }
        }
    }

    /// <summary>The state at a point; also fills in the rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private MembranePoint Deform(int element, int point, double[] displacements, Rates rates)
    {
        var membrane = _elements[element];
        var (length, alongX, alongY) = mesh.Course(membrane.Edge);
        var ξ = (point == 0 ? -1 : 1) / Math.Sqrt(3);
        ReadOnlySpan<double> shape = [ξ * (ξ - 1) / 2, 1 - (ξ * ξ), ξ * (ξ + 1) / 2];
        ReadOnlySpan<double> gradient = [((2 * ξ) - 1) / length, -4 * ξ / length, ((2 * ξ) + 1) / length];
        var middle = mesh.Nodes[membrane.Edge.Middle];
        var place = new Point(middle.X + (ξ * length / 2 * alongX), middle.Y + (ξ * length / 2 * alongY));
        var hoopFactor = mesh.Geometry.HoopFactor(place.X);

        var moved = displacements.AsSpan(element * Size, Size);
        var hoopStrain = 0.0;
        for (var node = 0; node < Nodes; node++)
        {
            alongX += gradient[node] * moved[node];
            alongY += gradient[node] * moved[Nodes + node];
            hoopStrain += hoopFactor * shape[node] * moved[node];
        }

        var λ = Math.Sqrt((alongX * alongX) + (alongY * alongY));
        for (var node = 0; node < Nodes; node++)
        {
            rates.Stretch[node] = gradient[node] * alongX / λ;
            rates.Stretch[Nodes + node] = gradient[node] * alongY / λ;
            rates.Turn[node] = -gradient[node] * alongY / λ;
            rates.Turn[Nodes + node] = gradient[node] * alongX / λ;
            rates.Hoop[node] = hoopFactor * shape[node];
            rates.Hoop[Nodes + node] = 0;
        }

        return new MembranePoint(place, length / 2, λ, membrane.Sheet.Respond(λ - 1, hoopStrain));
    }

    /// <summary>How a point's stretch, hoop strain and slope change with each freedom.</summary>
    private readonly ref struct Rates(Span<double> room)
    {
        public const int Length = 3 * Size;

        public Span<double> Stretch { get; } = room[..Size];

        public Span<double> Hoop { get; } = room[Size..(2 * Size)];

        public Span<double> Turn { get; } = room[(2 * Size)..];
    }
}
