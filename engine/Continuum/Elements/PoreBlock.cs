using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>
/// Biot's incompressible water, laid over solids or interfaces that carry the effective stress. With p the excess
/// pressure, positive in compression, it adds −Qp to the forces, and the equations of flow by BDF2:
/// <code>Δv − ω²/(1 + 2ω) Δv_last + τHp = 0,   Δv = QᵀΔu + SΔp,   τ = Δt (1 + ω)/(1 + 2ω)</code>
/// H and S are fixed within a step, so these equations are linear. They enter negated, which keeps the symmetry.
/// </summary>
internal sealed class PoreBlock : ElementBlock
{
    /// <summary>In kPa. Soil that has opened in tension has no stiffness to divide by.</summary>
    private const double LeastModulus = 1;

    private readonly PoreElement[] _elements;
    private readonly Solids _solids;
    private readonly int _moves;
    private readonly int _corners;
    private readonly int _points;
    private readonly double[] _pressures;
    private readonly double[] _lastVolumes;
    private readonly double[] _strains;
    private readonly double[] _lastStrains;
    private readonly double[] _moduli;
    private readonly double[] _trialIncrements;
    private readonly double[] _trialVolumes;
    private readonly double[] _storage;
    private readonly double[] _conduction;

    /// <summary>The step that S and τH were made for; null once the state has moved on.</summary>
    private readonly (double Days, double Growth)?[] _madeFor = [null];

    /// <param name="elements">At least one, and all of one shape.</param>
    public PoreBlock(PoreElement[] elements, Solids solids)
        : base(UnknownsOf(elements[0]), elements)
    {
        _elements = elements;
        _solids = solids;
        _corners = elements[0].Coupling.Length;
        _moves = FreedomsPerElement - _corners;
        _points = elements[0].Points.Length;
        _pressures = new double[elements.Length * _corners];
        _lastVolumes = new double[_pressures.Length];
        _trialVolumes = new double[_pressures.Length];
        _strains = new double[elements.Length * _points];
        _lastStrains = new double[_strains.Length];
        _moduli = new double[elements.Length];
        _trialIncrements = new double[elements.Length * FreedomsPerElement];
        _storage = new double[_pressures.Length * _corners];
        _conduction = new double[_storage.Length];
        ReadModuli();
    }

    public IReadOnlyList<PoreElement> Elements => _elements;

    public override int FirstChanging => _moves;

    public override bool HasSymmetricTangent => true;

    protected override Array[] Memory =>
        [_pressures, _lastVolumes, _strains, _lastStrains, _moduli, _storage, _conduction, _madeFor];

    /// <summary>The force of the committed pressure on an interface's right body, through one point.</summary>
    public Point Push(int element, int point) => _elements[element].Pushes
        .Select((push, corner) => _pressures[(element * _corners) + corner] * push[point])
        .Aggregate((sum, force) => sum + force);

    /// <summary>What the committed pressure adds to the force at one of an element's displacements.</summary>
    private double Force(int element, int local)
    {
        var force = 0.0;
        for (var corner = 0; corner < _corners; corner++)
        {
            force -= _elements[element].Coupling[corner][local] * _pressures[(element * _corners) + corner];
        }

        return force;
    }

    public override void AddCommittedForces(double[] forces)
    {
        foreach (var element in Active)
        {
            AddCommittedForces(element, forces);
        }
    }

    public void AddCommittedForces(int element, double[] forces)
    {
        for (var local = 0; local < _moves; local++)
        {
            forces[Freedoms(element)[local]] += Force(element, local);
        }
    }

    public override void Prepare(in Step step)
    {
        if (_madeFor[0] != (step.Days, step.Growth))
        {
            MakeFlowMatrices(step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        var recall = step.Growth * step.Growth / (1 + (2 * step.Growth));
        foreach (var element in elements)
        {
            var freedoms = Freedoms(element);
            var change = _trialIncrements.AsSpan(element * freedoms.Length, freedoms.Length);
            for (var local = 0; local < freedoms.Length; local++)
            {
                change[local] = increment[freedoms[local]];
            }

            var first = element * _corners;
            for (var corner = 0; corner < _corners; corner++)
            {
                var coupling = _elements[element].Coupling[corner];
                var pressure = _pressures[first + corner] + change[_moves + corner];
                var volume = 0.0;
                for (var local = 0; local < coupling.Length; local++)
                {
                    forces[freedoms[local]] -= coupling[local] * pressure;
                    volume += coupling[local] * change[local];
                }

                var outflow = 0.0;
                for (var other = 0; other < _corners; other++)
                {
                    var entry = ((first + corner) * _corners) + other;
                    volume += _storage[entry] * change[_moves + other];
                    outflow += _conduction[entry] * (_pressures[first + other] + change[_moves + other]);
                }

                _trialVolumes[first + corner] = volume;
                forces[freedoms[_moves + corner]] -= volume - (recall * _lastVolumes[first + corner]) + outflow;
            }
        }

        return true;
    }

    public override bool WriteConstantTangent(int element, Span<double> matrix)
    {
        matrix.Clear();
        for (var corner = 0; corner < _corners; corner++)
        {
            var coupling = _elements[element].Coupling[corner];
            for (var local = 0; local < _moves; local++)
            {
                matrix[((_moves + corner) * FreedomsPerElement) + local] = -coupling[local];
                matrix[(local * FreedomsPerElement) + _moves + corner] = -coupling[local];
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        var first = element * _corners * _corners;
        for (var entry = 0; entry < matrix.Length; entry++)
        {
            matrix[entry] = -(_storage[first + entry] + _conduction[first + entry]);
        }

        return true;
    }

    /// <summary>A pressure of Eoed/h goes with a unit displacement. Powers of two scale without rounding.</summary>
    public override void RaiseScales(double[] scales)
    {
        foreach (var element in _points > 0 ? Active : [])
        {
            var size = _elements[element].Points[0].Size;
            var scale = Math.ScaleB(1, Math.ILogB(_moduli[element] / Math.Min(size.X, size.Y)));
            foreach (var freedom in Freedoms(element)[_moves..])
            {
                scales[freedom] = Math.Max(scales[freedom], scale);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Commit()
    {
        foreach (var element in Active)
        {
            var change = _trialIncrements.AsSpan(element * FreedomsPerElement, FreedomsPerElement);
            for (var corner = 0; corner < _corners; corner++)
            {
                _pressures[(element * _corners) + corner] += change[_moves + corner];
            }

            for (var point = 0; point < _points; point++)
            {
                var at = _elements[element].Points[point];
                var swelling = 0.0;
                for (var local = 0; local < _moves; local++)
                {
                    swelling += at.Swelling[local] * change[local];
                }

                _lastStrains[(element * _points) + point] = swelling / at.Volume;
                _strains[(element * _points) + point] += swelling / at.Volume;
            }
        }

        _trialVolumes.CopyTo(_lastVolumes, 0);
        ReadModuli();
        _madeFor[0] = null;
    }

    private static Unknown[] UnknownsOf(PoreElement element)
    {
        var moving = element.Nodes.Length - element.Coupling.Length;
        return
        [
            .. Unknown.Displacements(moving, element.Coupling[0].Length / moving),
            .. Enumerable.Range(moving, element.Coupling.Length).Select(node => new Unknown(node, Field.Pressure)),
        ];
    }

    private void ReadModuli()
    {
        for (var element = 0; element < _elements.Length && _points > 0; element++)
        {
            _moduli[element] = Math.Max(LeastModulus, _solids.ConstrainedModulus(_elements[element].Owner));
        }
    }

    /// <summary>
    /// A step under h²/(6cv) would make the pressure overshoot. S = ∫∇Nᵀg∇N makes up the diffusion that is missing,
    /// with g = h²/(6Eoed) − kτ/γw along each axis, and vanishes in a longer step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeFlowMatrices(in Step step)
    {
        _madeFor[0] = (step.Days, step.Growth);
        Array.Clear(_storage);
        Array.Clear(_conduction);
        var τ = step.Days * (1 + step.Growth) / (1 + (2 * step.Growth));
        for (var index = 0; index < _strains.Length; index++)
        {
            var element = index / _points;
            var seepage = _elements[element].Seepage!;
            var at = _elements[element].Points[index % _points];

            // The strain is carried forward to the step's end; that of its start would lag.
            var flow = τ * seepage.FactorAt(_strains[index] + (step.Growth * _lastStrains[index]))
                / seepage.WaterUnitWeight;
            var vertical = flow * seepage.Vertical;
            var horizontal = flow * seepage.Horizontal;
            var gx = Math.Max(0, (at.Size.X * at.Size.X / (6 * _moduli[element])) - horizontal);
            var gy = Math.Max(0, (at.Size.Y * at.Size.Y / (6 * _moduli[element])) - vertical);
            var gz = Math.Max(0, (at.Size.Z * at.Size.Z / (6 * _moduli[element])) - horizontal);
            var entry = element * _corners * _corners;
            for (var row = 0; row < _corners; row++)
            {
                for (var column = 0; column < _corners; column++, entry++)
                {
                    var x = at.Gradients[row].X * at.Gradients[column].X;
                    var y = at.Gradients[row].Y * at.Gradients[column].Y;
                    var z = at.Gradients[row].Z * at.Gradients[column].Z;
                    var drains = flow * seepage.Sink * (at.Values[row] * at.Values[column]);
                    _storage[entry] += at.Volume * ((gx * x) + (gy * y) + (gz * z));
                    _conduction[entry] += at.Volume * ((horizontal * (x + z)) + (vertical * y) + drains);
                }
            }
        }
    }
}
