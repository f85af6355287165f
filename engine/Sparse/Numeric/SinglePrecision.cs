using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Factors in single precision, and the judgement of when they will do. It never calls a matrix singular: whatever it
/// cannot vouch for goes to double precision.
/// </summary>
internal sealed unsafe class SinglePrecision(
    IFactorizer factorizer, AcceleratedRefinement refinement, Factors factors, double tolerance)
{
    // Single precision saves about a step of refinement for this many operations on each entry of the factor.
    private const double FlopsPerEntryPerStep = 50;

    // The steps that a solve is expected to take, with those of the proof that the matrix is regular.
    private const int LooseSteps = 2;
    private const int FullSteps = 14;
    private const int LeastAllowedSteps = 8;

    // When a body comes loose, a pivot falls to the level of rounding, far below the pivots that were proven sound.
    private const double DoubtfulFall = 0.05;

    // Factorisations made in double precision after a failure. The number doubles while the failures come quickly.
    private const int ShortestRest = 4;
    private const int LongestRest = 64;

    private readonly double[] _provenPivots = new double[factors.SmallestPivots.Length];
    private readonly double _allowedSteps = Math.Max(StepsSaved(factors.Layout), LeastAllowedSteps);
    private bool _hasProof;
    private int _steps;
    private int _successes;
    private int _rest = ShortestRest;
    private int _restLeft;

    public IFactorizer Factorizer => factorizer;

    public AcceleratedRefinement Refinement => refinement;

    public static bool IsWanted(FrontLayout layout, SolverOptions options) => options.Precision switch
    {
        Precision.Automatic => StepsSaved(layout) >= (options.Tolerance > 0 ? LooseSteps : FullSteps),
        var precision => precision == Precision.Single,
    };

    /// <summary>Whether the next factorisation is to be in single precision.</summary>
    public bool TakeTurn()
    {
        bool resting = _restLeft > 0;
        _restLeft -= resting ? 1 : 0;
        return !resting;
    }

    /// <summary>Whether fresh factors are fit to use, and their matrix regular.</summary>
    public bool IsSound()
    {
        _steps = 0;
        _successes++;
        refinement.Forget();
        if (tolerance > 0 && _hasProof && !HasPivotFallen())
        {
            return true;
        }

        double[] pivots = factors.SmallestPivots;
        for (int f = 0; f < pivots.Length; f++)
        {
            _provenPivots[f] = _hasProof ? Math.Min(_provenPivots[f], pivots[f]) : pivots[f];
        }

        _hasProof = refinement.ProvesRegular();
        return _hasProof;
    }

    /// <summary>Declines too once the solves with these factors have cost more than the factors saved.</summary>
    public bool TrySolve(double* rightHandSide)
    {
        if (_steps > _allowedSteps || !refinement.TrySolve(rightHandSide, tolerance))
        {
            return false;
        }

        _steps += Math.Max(refinement.Steps - 1, 0);
        return true;
    }

    public void GiveUp()
    {
        _rest = _successes > _rest ? ShortestRest : _rest;
        _restLeft = _rest;
        _rest = Math.Min(2 * _rest, LongestRest);
        _successes = 0;
        _hasProof = false;
    }

    private static double StepsSaved(FrontLayout layout) =>
        layout.Flops / (layout.FactorEntries + 1) / FlopsPerEntryPerStep;

    private bool HasPivotFallen()
    {
        for (int f = 0; f < _provenPivots.Length; f++)
        {
            if (!(factors.SmallestPivots[f] > DoubtfulFall * _provenPivots[f]))
            {
                return true;
            }
        }

        return false;
    }
}
