using System.Numerics;
using PileNet.Sim.Sparse.Kernels;
using PileNet.Sim.Sparse.Symbolic;
using static System.FormattableString;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Factorises in the order that the analysis fixed, and judges the result. When the factors are unfit it tries what
/// that order allows: double precision for single, then larger stand-ins for small pivots.
/// </summary>
internal sealed unsafe class FixedOrderSolver : IDisposable
{
    // Pivots below these fractions of their equation's scale are replaced. The first spares the true small pivots
    // of a stiff body in soft ground; the second is tried when the growth from a small pivot has spoilt the factors.
    private const double RoundingPivot = 1e-14;
    private const double UnstablePivot = 1e-8;

    // A pivot this small beside all that was eliminated into it may be only rounding error.
    private const double DoubtfulPivot = 1e-12;
    private const double DoubtfulAmplification = 1e11;

    private readonly ThreadTeam _team;
    private readonly bool _ownsTeam;
    private readonly Factors _factors;
    private readonly StaleFronts _stale;
    private readonly IFactorizer _factorizer;
    private readonly Refinement _refinement;
    private readonly SinglePrecision? _single;
    private readonly bool _reuse;
    private double _negligible;
    private bool _factorized;
    private bool _provenRegular;

    /// <param name="arena">The caller's to dispose.</param>
    public FixedOrderSolver(SparsePattern pattern, bool symmetric, SolverOptions options, NativeArena arena)
    {
        var layout = new FrontLayout(pattern, options.Ordering, arena);
        var schedule = new Schedule(layout.Fronts, options);
        var plan = new UpdatePlan(layout.Fronts, schedule, symmetric ? 1 : 2, options.Reuse);
        _reuse = options.Reuse;
        _factors = new Factors(layout, symmetric, arena);
        _ownsTeam = options.Team is null;
        _team = options.Team ?? new ThreadTeam(schedule.Threads);
        var workspaces = new Workspaces(_factors, plan, _team.Threads, arena);
        Matrix = new StoredMatrix(pattern, arena, _team);
        _stale = new StaleFronts(layout, plan, Matrix, arena);
        Product = new MatrixProduct(Matrix, _team, arena);
        (_factorizer, var substitution) = options.Path switch
        {
            SimdPath.Vector512 => Kernels<Lanes512<double>, Lanes512<double>, double>(),
            SimdPath.Vector256 => Kernels<Lanes256<double>, Lanes256<double>, double>(),
            _ => Kernels<Lanes128<double>, Lanes128<double>, double>(),
        };
        _refinement = new Refinement(Matrix, Product, substitution, arena);
        _single = SinglePrecision.IsWanted(layout, options) ? InSinglePrecision() : null;

        SinglePrecision InSinglePrecision()
        {
            var (factorizer, rough) = options.Path switch
            {
                SimdPath.Vector512 => Kernels<SingleLanes, Lanes512<float>, float>(),
                SimdPath.Vector256 => Kernels<SingleLanes, Lanes256<float>, float>(),
                _ => Kernels<SingleLanes, Lanes128<float>, float>(),
            };
            var refinement = new AcceleratedRefinement(Matrix, Product, rough, arena);
            return new(factorizer, refinement, _factors, options.Tolerance);
        }

        (IFactorizer, ISubstitution) Kernels<T, TBand, TNumber>()
            where T : struct, ILanes<T, TNumber>
            where TBand : struct, IBandLanes<TBand, TNumber>
            where TNumber : unmanaged, INumberBase<TNumber> =>
            (new Multifrontal<T, TBand, TNumber>(
                    _factors, Matrix, schedule, plan, _stale.Flags, _team, options.ParallelWork, workspaces),
                new Substitution<T, TNumber>(_factors, schedule, _team, arena));
    }

    public FrontLayout Layout => _factors.Layout;

    public StoredMatrix Matrix { get; }

    public MatrixProduct Product { get; }

    /// <summary>Where the last failure showed most.</summary>
    public int WorstEquation => _refinement.WorstEquation;

    public bool IsSingle { get; private set; }

    public int Refinements => IsSingle ? Math.Max(_single!.Refinement.Steps - 1, 0) : _refinement.Steps;

    /// <summary>
    /// False if pivots were replaced in a matrix that the solver's scaling does not suit. Refinement may then stop
    /// before it has removed their error from the small equations.
    /// </summary>
    public bool IsTrustworthy => !HasPivotBelow(0) || Matrix.IsBalanced() || Matrix.IsEven();

    public int Threads => _team.Threads;

    public int SymmetricFronts => _factors.SymmetricFronts.AsSpan().Count(true);

    public int ReusedFronts => _stale.Flags.AsSpan().Count(false);

    /// <summary>False if the matrix is singular, or needs its pivots in another order.</summary>
    /// <param name="written">As for <see cref="StaleFronts.MarkChanges"/>.</param>
    public bool TryFactorize(double* values, bool[]? written = null)
    {
        bool first = !_factorized, wasSingle = IsSingle;
        _factorized = false;
        IsSingle = _single?.TakeTurn() ?? false;
        if (_reuse && !first && _negligible == RoundingPivot && IsSingle == wasSingle)
        {
            _stale.MarkChanges(values, written);
            Matrix.Load(values, _stale.ChangedColumns);
        }
        else
        {
            _stale.MarkAll();
            Matrix.Load(values, null);
        }

        _negligible = RoundingPivot;
        var factorizer = IsSingle ? _single!.Factorizer : _factorizer;
        int unsymmetric = factorizer.Factorize(_negligible, usesSymmetry: true);
        if (unsymmetric >= 0)
        {
            int row = Matrix.Pattern.RowIndices[unsymmetric];
            throw new ArgumentException(
                Invariant($"LDLT needs symmetric values, but row {row} differs from column {row}. Use LU."),
                nameof(values));
        }

        // A missing support shows from the start, so the first matrix is examined whatever its pivots are.
        _provenRegular = false;
        _factorized = IsSingle
            ? _single!.IsSound() || TryInDoublePrecision()
            : !(first || HasPivotBelow(DoubtfulPivot)) || ProveRegular() || TryStabilize();
        return _factorized;
    }

    /// <param name="solution">Written only on success.</param>
    public bool TrySolve(double* load, Span<double> solution)
    {
        if (IsSingle && _single!.TrySolve(load))
        {
            _single.Refinement.Solution.CopyTo(solution);
            return true;
        }

        _factorized = (!IsSingle || TryInDoublePrecision()) && TryRefine(load);
        if (_factorized)
        {
            _refinement.Solution.CopyTo(solution);
        }

        return _factorized;
    }

    /// <summary>Makes the next matrix count as the first: nothing is reused, and it is examined in full.</summary>
    public void Forget() => _factorized = false;

    /// <summary>Whether the last failure proves the matrix singular, rather than the order of pivots unfit.</summary>
    public bool HasFoundNullVector() => _refinement.HoldsNullVector();

    public void Dispose()
    {
        if (_ownsTeam)
        {
            _team.Dispose();
        }
    }

    private bool TryRefine(double* load)
    {
        bool solved = _refinement.TrySolve(load);
        if (solved && !_provenRegular && _refinement.Amplification > DoubtfulAmplification)
        {
            solved = ProveRegular() && _refinement.TrySolve(load);
        }

        return solved || (TryStabilize() && _refinement.TrySolve(load));
    }

    private bool HasPivotBelow(double fraction)
    {
        for (int f = 0; f < _factors.SmallestPivots.Length; f++)
        {
            if (!(_factors.SmallestPivots[f] > fraction * _factors.SubtreeScales[f]))
            {
                return true;
            }
        }

        return false;
    }

    private bool ProveRegular()
    {
        _provenRegular = _refinement.IsRegular(perturbed: HasPivotBelow(0));
        return _provenRegular;
    }

    private bool TryInDoublePrecision()
    {
        _single!.GiveUp();
        IsSingle = false;
        return TryAgain(RoundingPivot) || TryStabilize();
    }

    private bool TryStabilize() => _negligible != UnstablePivot && TryAgain(UnstablePivot);

    private bool TryAgain(double negligible)
    {
        _negligible = negligible;
        _stale.MarkAll();
        _factorizer.Factorize(negligible, usesSymmetry: negligible == RoundingPivot);
        return ProveRegular();
    }
}
