using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Contact;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>
/// A zero-thickness interface. Walking along <paramref name="Right"/> from start to end, its own body is on the right
/// and the body of <paramref name="Left"/> on the left. Only the right face gives the shape, so the left may be one
/// node, three times: a rigid plate.
/// </summary>
internal sealed record InterfaceElement(Edge Right, Edge Left, CoulombContact Contact, int Part = 0)
    : Element([.. Right.Nodes, .. Left.Nodes], Part);

/// <summary>
/// The interfaces of a section. They are integrated at their nodes, which keeps each pair of nodes independent of the
/// others; Gauss points would make the tractions of a stiff contact oscillate. Their directions stay those of the mesh.
/// </summary>
internal sealed class InterfaceBlock : ElementBlock, IContacts
{
    private const int Points = Edge.NodeCount;
    private const int Nodes = 2 * Points;

    private readonly Mesh _mesh;
    private readonly InterfaceElement[] _elements;
    private readonly Point[] _along;
    private readonly double[] _areas;
    private readonly ContactState[] _committed;
    private readonly ContactState[] _trial;
    private readonly ContactTangent[] _tangents;
    private readonly ContactSecant[] _secants;

    /// <summary>As of the last matrix. It outlives a dropped step, but steers only the iteration.</summary>
    private readonly double[] _lastShearRelief;

    public InterfaceBlock(Mesh mesh, IReadOnlyList<InterfaceElement> elements)
        : base(Unknown.Displacements(Nodes, dimensions: 2), elements)
    {
        _mesh = mesh;
        _elements = [.. elements];
        _along = new Point[Count];
        _areas = new double[Count * Points];
        _committed = new ContactState[_areas.Length];
        _trial = new ContactState[_areas.Length];
        _tangents = new ContactTangent[_areas.Length];
        _secants = new ContactSecant[_areas.Length];
        _lastShearRelief = new double[_areas.Length];
        for (var index = 0; index < _areas.Length; index++)
        {
            var face = _elements[index / Points].Right;
            var (_, x, y) = mesh.Course(face);
            _along[index / Points] = new Point(x, y);
            _areas[index] = mesh.AreaAt(face, index % Points);
        }
    }

    public IReadOnlyList<InterfaceElement> Elements => _elements;

    public int Count => _elements.Length;

    public int PointCount => Points;

    public override bool HasSymmetricTangent =>
        Active.All(element => _elements[element].Contact.FrictionCoefficient == 0);

    protected override Array[] Memory => [_committed, _trial, _lastShearRelief];

    public int PartOf(int element) => _elements[element].Part;

    public Point Force(int element, int point) => ForceOf(element, point, _committed[(element * Points) + point]);

    public double Gap(int element, int point) => _committed[(element * Points) + point].Gap;

    public double Slip(int element) => _committed[(element * Points) + 1].Slip;

    /// <summary>Takes the tractions of the stress field, so as to be in balance with the ground.</summary>
    public override void Start(InitialStress stressAt)
    {
        for (var index = 0; index < _committed.Length; index++)
        {
            var element = _elements[index / Points];
            var stress = stressAt(_mesh.Nodes[element.Right[index % Points]], _mesh.Nodes[element.Right.Middle]);
            var (x, y, _) = _along[index / Points];
            var tractionX = (stress.Xy * x) - (stress.Xx * y);
            var tractionY = (stress.Yy * x) - (stress.Xy * y);
            _committed[index] = element.Contact.Carrying(
                normal: (tractionY * x) - (tractionX * y), shear: (tractionX * x) + (tractionY * y));
        }

        _committed.CopyTo(_trial, 0);
    }

    public override void AddCommittedForces(double[] forces)
    {
        foreach (var element in Active)
        {
            for (var point = 0; point < Points; point++)
            {
                AddPair(point, Force(element, point), forces, Freedoms(element));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        foreach (var element in elements)
        {
            var viscosity = IsHeldElastic(element, step) ? Viscosity.Elastic : step.Contact;
            var contact = _elements[element].Contact;
            var freedoms = Freedoms(element);
            var (x, y, _) = _along[element];
            for (var point = 0; point < Points; point++)
            {
                var index = (element * Points) + point;
                var moveX = increment[freedoms[Points + point]] - increment[freedoms[point]];
                var moveY = increment[freedoms[Nodes + Points + point]] - increment[freedoms[Nodes + point]];
                var opening = (moveY * x) - (moveX * y);
                var slip = (moveX * x) + (moveY * y);
                var last = _trial[index];
                _trial[index] = contact.Advance(_committed[index], opening, slip, viscosity, out _tangents[index]);
                if (step.Trial != Trial.Shortened)
                {
                    var isWhole = step.Trial == Trial.Whole;
                    _secants[index] = isWhole ? _secants[index].After(last, _trial[index], contact) : default;
                }

                AddPair(point, ForceOf(element, point, _trial[index]), forces, freedoms);
            }
        }

        return true;
    }

    public override bool WriteConstantTangent(int element, Span<double> matrix)
    {
        var elastic = _elements[element].Contact.Elastic;
        Write(element, [elastic, elastic, elastic], matrix);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        Span<ContactTangent> changes = stackalloc ContactTangent[Points];
        var isChanged = false;
        for (var point = 0; point < Points; point++)
        {
            changes[point] = TangentToIterateWith((element * Points) + point) - _elements[element].Contact.Elastic;
            isChanged |= !changes[point].IsZero;
        }

        if (isChanged)
        {
            Write(element, changes, matrix);
        }

        return isChanged;
    }

    public override void Commit() => _trial.CopyTo(_committed, 0);

    private static void WritePair(int point, Point force, Span<double> column)
    {
        column[point] = -force.X;
        column[Points + point] = force.X;
        column[Nodes + point] = -force.Y;
        column[Nodes + Points + point] = force.Y;
    }

    private static void AddPair(int point, Point force, double[] target, ReadOnlySpan<int> places)
    {
        target[places[point]] -= force.X;
        target[places[Points + point]] += force.X;
        target[places[Nodes + point]] -= force.Y;
        target[places[Nodes + Points + point]] += force.Y;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int element, ReadOnlySpan<ContactTangent> tangents, Span<double> matrix)
    {
        var (x, y, _) = _along[element];
        matrix.Clear();
        for (var point = 0; point < Points; point++)
        {
            var tangent = tangents[point];
            for (var direction = 0; direction < 2; direction++)
            {
                var opening = direction == 0 ? -y : x;
                var slip = direction == 0 ? x : y;
                var shear = (tangent.ShearPerOpening * opening) + (tangent.ShearPerSlip * slip);
                var force = ForceOf(element, point, new ContactState(tangent.NormalPerOpening * opening, shear, 0));
                var column = (direction * Nodes) + point;
                WritePair(point, -1 * force, matrix[(column * FreedomsPerElement)..]);
                WritePair(point, force, matrix[((column + Points) * FreedomsPerElement)..]);
            }
        }
    }

    /// <summary>
    /// The consistent tangent, unless the slip has reversed since the last matrix. Newton's method would then hop to
    /// and fro over the narrow range in which the point sticks; the secant stiffness leads into it.
    /// </summary>
    private ContactTangent TangentToIterateWith(int index)
    {
        var tangent = _tangents[index].AtLeast(_secants[index]);
        var relief = _trial[index].ShearRelief;
        var isReversed = relief * _lastShearRelief[index] < 0;
        _lastShearRelief[index] = relief;
        if (!isReversed)
        {
            return tangent;
        }

        var shear = Math.Abs(_trial[index].Shear);
        var secant = _elements[index / Points].Contact.ShearStiffness * shear / (shear + Math.Abs(relief));
        return tangent with { ShearPerSlip = Math.Max(tangent.ShearPerSlip, secant) };
    }

    private Point ForceOf(int element, int point, in ContactState state)
    {
        var (x, y, _) = _along[element];
        var area = _areas[(element * Points) + point];
        return new(area * ((state.Shear * x) - (state.Normal * y)), area * ((state.Shear * y) + (state.Normal * x)));
    }
}
