using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Meshes;
using PileNet.Sim.Continuum.Shapes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>Soil or pile in small strain: any shape with any law.</summary>
internal sealed class SolidBlock<TShape, T, TLaw, TState> : SolidBlock
    where TShape : struct, ISolidShape<TShape, T>
    where T : unmanaged, ITensor<T>
    where TLaw : struct, ISolidLaw<T, TState>
    where TState : unmanaged
{
    private readonly SolidElement[] _elements;
    private readonly Func<Material, TLaw> _lawOf;
    private readonly TShape[] _shapes;
    private readonly TLaw[] _laws;
    private readonly TState[] _committed;
    private readonly TState[] _trial;
    private readonly bool[] _isChanged;
    private readonly T[] _changes;
    private readonly T[] _strains;

    /// <summary>For each point, what it keeps as a <see cref="Secant"/>.</summary>
    private readonly double[] _dampings;

    public SolidBlock(Mesh mesh, SolidElement[] elements, Func<Material, TLaw> lawOf)
        : base(Unknown.Displacements(TShape.NodeCount, TShape.Dimensions), elements)
    {
        _elements = elements;
        _lawOf = lawOf;
        _shapes = new TShape[elements.Length];
        for (var element = 0; element < elements.Length; element++)
        {
            _shapes[element] = TShape.Of(mesh, elements[element].Nodes);
        }

        _laws = new TLaw[elements.Length];
        _committed = new TState[elements.Length * Points];
        _trial = new TState[_committed.Length];
        _isChanged = new bool[_committed.Length];
        _changes = new T[_committed.Length * T.Size];
        _strains = new T[_committed.Length];
        _dampings = new double[_committed.Length];
        ChangeMaterials(element => element.Material);
        Start((_, _) => default);
    }

    public override bool HasSymmetricTangent => Active.All(element => _laws[element].HasSymmetricTangent);

    public override IReadOnlyList<string> Variables => TLaw.Variables;

    protected override Array[] Memory => [_laws, _committed, _trial];

    private static int Points => TShape.PointCount;

    public override Point Place(int element, int point) => _shapes[element].Place(point);

    public override double Stress(int element, int point, int component) =>
        TLaw.Stress(_committed[(element * Points) + point])[component];

    public override double Variable(int element, int point, int variable) =>
        TLaw.Variable(_committed[(element * Points) + point], variable);

    public override double ConstrainedModulus(int element)
    {
        var modulus = _laws[element].Reference.Columns[1][1];
        for (var index = element * Points; index < (element + 1) * Points; index++)
        {
            modulus += _isChanged[index] ? new Tangent<T>(_changes, index).Columns[1][1] / Points : 0;
        }

        return modulus;
    }

    public override void ChangeMaterials(Func<SolidElement, Material> materialOf)
    {
        // A law takes some work to set up, so the elements of one material share the first one's.
        var firstWith = new Dictionary<Material, int>();
        for (var element = 0; element < _elements.Length; element++)
        {
            var material = materialOf(_elements[element]);
            _laws[element] = firstWith.TryAdd(material, element) ? _lawOf(material) : _laws[firstWith[material]];
        }
    }

    public override void Start(InitialStress stressAt)
    {
        for (var index = 0; index < _committed.Length; index++)
        {
            ref var shape = ref _shapes[index / Points];
            var stress = stressAt(shape.Place(index % Points), shape.Centre);
            _committed[index] = _laws[index / Points].Start(T.Of(stress.Xx, stress.Yy, stress.Zz, stress.Xy));
        }

        Array.Copy(_committed, _trial, _committed.Length);
    }

    public override void AddOverstress(ref double overstress, ref double stress)
    {
        foreach (var element in Active)
        {
            for (var point = 0; point < Points; point++)
            {
                ref readonly var state = ref _committed[(element * Points) + point];
                if (TLaw.Overstress(state) is { } excess)
                {
                    overstress += _shapes[element].Volume(point) * excess * excess;
                    stress += _shapes[element].Volume(point) * TLaw.Stress(state).Dot(TLaw.Stress(state));
                }
            }
        }
    }

    public override void AddWeight(double[] loads)
    {
        foreach (var element in Active)
        {
            AddWeight(element, _elements[element].UnitWeight, loads);
        }
    }

    public override void AddWeight(int element, double unitWeight, double[] loads) =>
        _shapes[element].AddWeight(unitWeight, loads, Freedoms(element));

    public override void AddCommittedForces(double[] forces)
    {
        foreach (var element in Active)
        {
            AddCommittedForces(element, forces);
        }
    }

    public override void AddCommittedForces(int element, double[] forces)
    {
        Span<T> stresses = stackalloc T[Points];
        for (var point = 0; point < Points; point++)
        {
            stresses[point] = TLaw.Stress(_committed[(element * Points) + point]);
        }

        _shapes[element].AddForces(stresses, forces, Freedoms(element));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        Span<T> strains = stackalloc T[Points];
        Span<T> stresses = stackalloc T[Points];
        var elastic = step with { Solid = Viscosity.Elastic };
        foreach (var element in elements)
        {
            ref var law = ref _laws[element];
            ref readonly var own = ref IsHeldElastic(element, step) ? ref elastic : ref step;
            _shapes[element].Strains(increment, Freedoms(element), strains);
            for (var point = 0; point < Points; point++)
            {
                var index = (element * Points) + point;
                var change = new Tangent<T>(_changes, index);
                var correction = strains[point] - _strains[index];
                var lastStress = TLaw.Stress(_trial[index]);
                var wasSoft = step.Trial == Trial.Whole && TLaw.Flows(_trial[index]);
                var softening = wasSoft ? -correction.Dot(change * correction) : 0;
                var update = law.Advance(_committed[index], strains[point], own, out _trial[index], change);
                if (update == Update.Failed)
                {
                    return false;
                }

                _isChanged[index] = update == Update.Changed;
                _strains[index] = strains[point];
                stresses[point] = TLaw.Stress(_trial[index]);
                if (step.Trial != Trial.Shortened)
                {
                    var work = wasSoft ? correction.Dot(stresses[point] - lastStress) : 0;
                    var elasticWork = wasSoft ? correction.Dot(law.Reference * correction) : 0;
                    var last = step.Trial == Trial.Whole ? _dampings[index] : 0;
                    _dampings[index] = Secant.OfSoil(last, work, elasticWork, softening);
                }
            }

            _shapes[element].AddForces(stresses, forces, Freedoms(element));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool WriteConstantTangent(int element, Span<double> matrix)
    {
        Span<T> tangents = stackalloc T[Points * T.Size];
        for (var point = 0; point < Points; point++)
        {
            _laws[element].Reference.Columns.CopyTo(tangents[(point * T.Size)..]);
        }

        _shapes[element].WriteStiffness(tangents, points: (1 << Points) - 1, matrix);
        return true;
    }

    /// <summary>Elements that keep their reference tangent stay identical, which the factorisation exploits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        Span<T> tangents = stackalloc T[Points * T.Size];
        var points = 0;
        for (var point = 0; point < Points; point++)
        {
            var index = (element * Points) + point;
            if (_isChanged[index])
            {
                points |= 1 << point;
                var share = TLaw.Flows(_trial[index]) ? 1 - double.MaxNative(damping, _dampings[index]) : 1;
                for (var column = 0; column < T.Size; column++)
                {
                    tangents[(point * T.Size) + column] = share * _changes[(index * T.Size) + column];
                }
            }
        }

        if (points != 0)
        {
            _shapes[element].WriteStiffness(tangents, points, matrix);
        }

        return points != 0;
    }

    public override void Commit() => Array.Copy(_trial, _committed, _trial.Length);
}
