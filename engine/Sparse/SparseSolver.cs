using PileNet.Sim.Sparse.Numeric;
using PileNet.Sim.Sparse.Pivoting;
using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse;

/// <summary>
/// A multifrontal direct solver. It analyses a pattern once, then factorises and solves any number of times
/// without allocating, unless a matrix needs its rows exchanged. Results are the same bit for bit at any thread count.
/// One caller may use it at a time.
/// </summary>
public sealed unsafe class SparseSolver : IDisposable
{
    private readonly NativeArena _ownMemory = new();
    private readonly SparsePattern _pattern;
    private readonly FixedOrderSolver _solver;
    private readonly SolverOptions _options;
    private PivotingSolver? _pivoting;
    private bool _exchanged;
    private bool _factorized;
    private bool _disposed;

    /// <summary>Orders the equations, analyses the pattern and reserves all memory.</summary>
    /// <param name="threads">The most threads to use; a small problem uses fewer.</param>
    public SparseSolver(SparsePattern pattern, FactorizationKind kind, int threads = 1)
        : this(pattern, kind, new SolverOptions { Threads = threads })
    {
    }

    internal SparseSolver(SparsePattern pattern, FactorizationKind kind, SolverOptions options)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1, "threads");
        if (kind is not (FactorizationKind.Ldlt or FactorizationKind.Lu))
        {
            throw new ArgumentOutOfRangeException(nameof(kind));
        }

        _pattern = pattern;
        _options = options;
        _solver = new FixedOrderSolver(
            pattern, kind == FactorizationKind.Ldlt, options, options.Memory ?? _ownMemory);
    }

    /// <summary>Frees the memory and threads of a solver that was not disposed.</summary>
    ~SparseSolver() => Release();

    internal FrontLayout Layout => _solver.Layout;

    /// <summary>The memory held outside the managed heap, which is nearly all of it.</summary>
    /// <remarks>Factors in single precision leave nearly half of it untouched.</remarks>
    internal long Bytes => _ownMemory.Bytes + (_pivoting?.Bytes ?? 0);

    internal int Refinements => _solver.Refinements;

    /// <summary>Whether the present factors are in single precision.</summary>
    internal bool IsSingle => _solver.IsSingle;

    /// <summary>Null unless the present factors are those of the matrix with its rows exchanged.</summary>
    internal PivotingSolver? Pivoting => _exchanged ? _pivoting : null;

    /// <summary>How many fronts are held as L D Lᵀ.</summary>
    internal int SymmetricFronts => _solver.SymmetricFronts;

    internal int Threads => _solver.Threads;

    /// <summary>How many fronts the last factorisation took over from the one before.</summary>
    internal int ReusedFronts => _solver.ReusedFronts;

    /// <summary>
    /// Factorises a matrix, keeping whatever part of the last factorisation its changes do not reach.
    /// </summary>
    /// <param name="values">One for each entry of the pattern, in its order. They are copied.</param>
    /// <exception cref="SingularMatrixException">
    /// The matrix is singular to working precision, or holds NaN or infinity.
    /// </exception>
    /// <exception cref="ArgumentException">
    /// The count is wrong, or <see cref="FactorizationKind.Ldlt"/> was given unsymmetric values.
    /// </exception>
    public void Factorize(ReadOnlySpan<double> values) => Factorize(values, written: null);

    /// <param name="written">
    /// If given, the only equations between which entries may have changed since the last call that succeeded.
    /// </param>
    internal void Factorize(ReadOnlySpan<double> values, bool[]? written)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, _pattern.Count);
        _factorized = false;
        fixed (double* incoming = values)
        {
            // A matrix like the last one would only fail again in the fixed order.
            if (_exchanged)
            {
                _solver.Matrix.Load(incoming, null);
                _exchanged = !_solver.Matrix.IsBalanced();
            }

            if (_exchanged
                || !_solver.TryFactorize(incoming, written)
                || (_options.ExchangesRows && !_solver.IsTrustworthy))
            {
                ExchangeRows();
            }
        }

        _factorized = true;
    }

    /// <summary>
    /// Solves with the last matrix factorised, checks the residual and refines the solution if it needs it.
    /// </summary>
    /// <param name="solution">Written only on success. It may be the same memory as the right-hand side.</param>
    /// <exception cref="SingularMatrixException">
    /// No accurate solution was found, or the right-hand side holds NaN or infinity.
    /// </exception>
    /// <exception cref="InvalidOperationException">There has been no factorisation, or the last one failed.</exception>
    public void Solve(ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        ArgumentOutOfRangeException.ThrowIfNotEqual(rightHandSide.Length, _pattern.Size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(solution.Length, _pattern.Size);
        if (!_factorized)
        {
            throw new InvalidOperationException("Factorize must succeed before Solve is called.");
        }

        fixed (double* load = rightHandSide)
        {
            if (!_exchanged && !_solver.TrySolve(load, solution))
            {
                ExchangeRows();
            }
        }

        if (_exchanged)
        {
            SolveExchanged(rightHandSide, solution);
        }

        GC.KeepAlive(this);
    }

    /// <summary>Frees the factors and ends the solver's threads.</summary>
    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    private void Release()
    {
        _disposed = true;

        // The finaliser also runs after a constructor that threw.
        _solver?.Dispose();
        _pivoting?.Dispose();
        _ownMemory.Dispose();
    }

    /// <summary>Factorises the stored matrix where the fixed order cannot, or throws.</summary>
    private void ExchangeRows()
    {
        _factorized = false;
        if (!_exchanged && (!_options.ExchangesRows || (_solver.HasFoundNullVector() && _solver.Matrix.IsBalanced())))
        {
            throw Singular(_solver.WorstEquation);
        }

        _exchanged = false;
        _pivoting ??= new PivotingSolver(_solver.Matrix, _options);
        if (!_pivoting.TryFactorize())
        {
            throw Singular(_pivoting.WorstEquation);
        }

        _exchanged = true;
        _factorized = true;
    }

    private void SolveExchanged(ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        for (int row = 0; row < rightHandSide.Length; row++)
        {
            if (!double.IsFinite(rightHandSide[row]))
            {
                throw SingularMatrixException.At(row, "The right-hand side holds NaN or infinity");
            }
        }

        if (!_pivoting!.TrySolve(rightHandSide, solution))
        {
            _factorized = false;
            _exchanged = false;
            throw Singular(_pivoting.WorstEquation);
        }
    }

    private SingularMatrixException Singular(int equation) => SingularMatrixException.At(
        _solver.Matrix.FirstEmptyRow() ?? equation, "The matrix is singular to working precision");
}
