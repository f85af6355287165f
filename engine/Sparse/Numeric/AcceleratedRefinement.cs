using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse.Kernels;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Solves with rough factors, by refinement in double precision with Anderson's acceleration. Factors in single
/// precision get a few soft modes wrong, such as a stiff pile's movement in clay. Plain refinement stalls on those,
/// whereas here each costs a step.
/// </summary>
/// <remarks>
/// The steps are mixed so as to make the correction least, not the residual. A solution that is right to a thousandth
/// can leave a residual as large as the load, from the rounding of its stiff parts.
/// </remarks>
internal sealed unsafe class AcceleratedRefinement(
    StoredMatrix matrix, MatrixProduct product, ISubstitution substitution, NativeArena arena)
{
    private const int MostSteps = 16;

    // The backward error that factors in double precision leave, and the most that is accepted.
    private const double RoundingError = 3e-15;
    private const double GoodError = 1e-14;

    // Beyond this, rounding in double precision might hide the residual that a singular matrix must leave.
    private const double DoubtfulAmplification = 1e11;

    // Whatever x is, a singular matrix leaves the part of a random load that lies along its null vector. With
    // components of about 1, that part is smaller than this once in 10,000 times.
    private const double ProvingResidual = 1e-4;

    private readonly int _size = matrix.Pattern.Size;
    private readonly double* _solution = arena.Allocate<double>(matrix.Pattern.Size);
    private readonly double* _residual = arena.Allocate<double>(matrix.Pattern.Size);

    // From each step to the next, the change in the correction, scaled to a unit diagonal, and that in the corrected
    // solution. The former are orthonormal. The last pair waits for the next step to complete it.
    private readonly double* _history = arena.Allocate<double>(4L * MostSteps * matrix.Pattern.Size);
    private Norms _norms;

    // The pairs that the proof has left. They hold the modes that the factors get wrong, whatever the load.
    private int _kept;

    /// <summary>The result of the last successful <see cref="TrySolve"/>, until the next call of any method.</summary>
    public ReadOnlySpan<double> Solution => new(_solution, _size);

    /// <summary>The substitutions that the last solution took.</summary>
    public int Steps { get; private set; }

    /// <param name="tolerance">As <see cref="SolverOptions.Tolerance"/>.</param>
    public bool TrySolve(double* rightHandSide, double tolerance)
    {
        var load = Start(rightHandSide);
        double last = double.PositiveInfinity;
        while (!(_norms.Scaled <= tolerance * load.Scaled && _norms.Plain <= tolerance * load.Plain))
        {
            double error = _norms.Largest / (_norms.LargestUnknown + load.Largest);
            if (error <= RoundingError || (error <= GoodError && error > 0.3 * last))
            {
                break;
            }

            last = error;
            if (!TryStep(rightHandSide))
            {
                return false;
            }
        }

        // A load whose square underflows only seems to be balanced, and so does an infinite one.
        return load.Largest == 0 || (Steps > 0 && _norms.LargestUnknown < DoubtfulAmplification * load.Largest);
    }

    /// <summary>True only of a regular matrix. False means that these factors cannot tell.</summary>
    public bool ProvesRegular()
    {
        Forget();
        Start(rightHandSide: null);
        while (!(_norms.Scaled <= ProvingResidual))
        {
            if (!TryStep(rightHandSide: null))
            {
                return false;
            }
        }

        _kept = Steps - 1;
        return _norms.LargestUnknown < DoubtfulAmplification;
    }

    /// <summary>To be called when the factors have changed.</summary>
    public void Forget() => _kept = 0;

    private Norms Start(double* rightHandSide)
    {
        Steps = 0;
        new Span<double>(_solution, _size).Clear();
        SetResidualToLoad(rightHandSide);
        Measure();
        return _norms;
    }

    /// <param name="rightHandSide">Null for the random load of the proof.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetResidualToLoad(double* rightHandSide)
    {
        if (rightHandSide != null)
        {
            new ReadOnlySpan<double>(rightHandSide, _size).CopyTo(new Span<double>(_residual, _size));
            return;
        }

        uint random = 1;
        for (int i = 0; i < _size; i++)
        {
            random = (random * 1664525) + 1013904223;
            _residual[i] = matrix.Roots[i] * (int)random * (2.0 / int.MaxValue);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryStep(double* rightHandSide)
    {
        if (Steps == MostSteps || !(_norms.Scaled > 0 && _norms.Scaled < double.PositiveInfinity))
        {
            return false;
        }

        // The load is brought to unit size, well within the range of single precision.
        double* correction = _history + (2L * (_kept + Steps) * _size), corrected = correction + _size;
        double* roots = matrix.Roots;
        double size = _norms.Largest;
        DenseVector.Scale(_residual, 1 / size, _size);
        substitution.Solve(_residual, correction);
        for (int i = 0; i < _size; i++)
        {
            _solution[i] += size * correction[i];
            corrected[i] = _solution[i];
            correction[i] *= size * roots[i];
        }

        if (Steps > 0)
        {
            CompletePair(correction);
        }

        for (double* pair = _history; pair < correction; pair += 2L * _size)
        {
            DenseVector.AddMultiple(_solution, -DenseVector.Dot(correction, pair, _size), pair + _size, _size);
        }

        Steps++;
        SetResidualToLoad(rightHandSide);
        product.Subtract(_solution, _residual);
        Measure();
        return true;
    }

    /// <param name="newest">This step's pair, which is left as it is.</param>
    private void CompletePair(double* newest)
    {
        long pair = 2L * _size;
        double* change = newest - pair;
        DenseVector.AddMultiple(change, -1, newest, pair);
        for (double* earlier = _history; earlier < change; earlier += pair)
        {
            DenseVector.AddMultiple(change, -DenseVector.Dot(change, earlier, _size), earlier, pair);
        }

        double length = Math.Sqrt(DenseVector.Dot(change, change, _size));
        DenseVector.Scale(change, length > 0 ? 1 / length : 0, pair);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure()
    {
        double* roots = matrix.Roots;
        double scaled = 0, plain = 0, largest = 0, unknown = 0;
        for (int i = 0; i < _size; i++)
        {
            double force = _residual[i], value = force / roots[i];
            scaled += value * value;
            plain += force * force;
            largest = double.MaxNative(largest, Math.Abs(value));
            unknown = double.MaxNative(unknown, Math.Abs(_solution[i] * roots[i]));
        }

        _norms = new Norms(Math.Sqrt(scaled), Math.Sqrt(plain), double.IsNaN(scaled) ? scaled : largest, unknown);
    }

    /// <summary>The residual's 2-norms with and without scaling, and the largest scaled residual and unknown.</summary>
    private readonly record struct Norms(double Scaled, double Plain, double Largest, double LargestUnknown);
}
