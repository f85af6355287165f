using System.Numerics;
using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse.Kernels;
using PileNet.Sim.Sparse.Symbolic;
using static PileNet.Sim.Sparse.Symbolic.Front;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Forward substitution up the tree and back substitution down it. A front writes only what it owns, so subtrees run at
/// once.
/// </summary>
internal sealed unsafe class Substitution<T, TNumber> : ISubstitution, IParallelWork
    where T : struct, ILanes<T, TNumber>
    where TNumber : unmanaged, INumberBase<TNumber>
{
    private const int BackwardLead = 128 << 10;

    private readonly Factors _factors;
    private readonly FrontLayout _layout;
    private readonly Schedule _schedule;
    private readonly ThreadTeam _team;

    // The unknowns by slot, and for each row of each update what it hands to the parent or takes from above.
    private readonly TNumber* _unknowns;
    private readonly TNumber* _carried;

    // For each thread, eight partial sums for each pivot of a front.
    private readonly TNumber* _sums;
    private readonly long _sumsPerThread;
    private double* _rightHandSide;
    private double* _solution;
    private bool _forward;

    public Substitution(Factors factors, Schedule schedule, ThreadTeam team, NativeArena arena)
    {
        _factors = factors;
        _layout = factors.Layout;
        _schedule = schedule;
        _team = team;
        foreach (ref var front in _layout.Fronts.AsSpan())
        {
            _sumsPerThread = Math.Max(_sumsPerThread, (long)front.Pivots * Lanes);
        }

        _unknowns = arena.AllocateZeroed<TNumber>(_layout.SlotCount);
        _carried = arena.AllocateZeroed<TNumber>(_layout.RowCount);
        _sums = arena.Allocate<TNumber>(_sumsPerThread * team.Threads);
    }

    public void Solve(double* rightHandSide, double* solution)
    {
        _rightHandSide = rightHandSide;
        _solution = solution;
        _forward = true;
        _team.Run(this, _schedule.Subtrees.Length);
        foreach (int f in _schedule.Top)
        {
            Forward(_layout.Fronts[f]);
        }

        _forward = false;
        for (int i = _schedule.Top.Length - 1; i >= 0; i--)
        {
            Backward(_schedule.Top[i], _sums);
        }

        _team.Run(this, _schedule.Subtrees.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IParallelWork.Run(int piece, int thread)
    {
        var (first, end) = _schedule.Subtrees[piece];
        for (int i = 0; i < end - first; i++)
        {
            if (_forward)
            {
                Forward(_layout.Fronts[first + i]);
            }
            else
            {
                Backward(end - 1 - i, _sums + (thread * _sumsPerThread));
            }
        }
    }

    /// <summary>Takes the product of a strip's leading columns and a vector from <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Subtract(T sum, TNumber* strip, TNumber* vector, nint count)
    {
        T other = default;
        nint j = 0;
        for (; j + 1 < count; j += 2, strip += 2 * Lanes)
        {
            Cache.Prefetch(strip, Cache.Lead);
            Cache.Prefetch(strip + Lanes, Cache.Lead);
            sum = T.SubtractProduct(sum, T.Load(strip), T.Broadcast(vector[j]));
            other = T.SubtractProduct(other, T.Load(strip + Lanes), T.Broadcast(vector[j + 1]));
        }

        return (j < count ? T.SubtractProduct(sum, T.Load(strip), T.Broadcast(vector[j])) : sum) + other;
    }

    /// <summary>
    /// Adds each of a strip's leading columns, times the strip's unknowns lane by lane, to that column's partial sums.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(TNumber* partial, TNumber* strip, T known, nint count, nint lead)
    {
        for (nint i = 0; i < count * Lanes; i += Lanes)
        {
            Cache.Prefetch(strip + i, lead);
            T.AddProduct(T.Load(partial + i), T.Load(strip + i), known).Store(partial + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(in Front front)
    {
        TNumber* x = _unknowns + front.FirstSlot, carry = _carried + front.FirstRow;
        double* source = _rightHandSide;
        int* equations = _layout.Equations + front.FirstSlot;
        int pivots = front.Pivots, pivotStrips = front.PivotStrips, rowStrips = front.RowStrips;
        default(T).Store(x + ((pivotStrips - 1) * Lanes));
        for (nint i = 0; i < pivots; i++)
        {
            x[i] = TNumber.CreateTruncating(source[equations[i]]);
        }

        for (int s = 0; s < rowStrips; s++)
        {
            default(T).Store(carry + (s * Lanes));
        }

        for (int c = front.FirstChild; c >= 0; c = _layout.Fronts[c].NextSibling)
        {
            ref var child = ref _layout.Fronts[c];
            int* rows = _layout.ParentRows + child.FirstRow;
            TNumber* handed = _carried + child.FirstRow, below = carry - (pivotStrips * Lanes);
            nint i = 0;
            for (nint end = child.ParentPivots; i < end; i++)
            {
                x[rows[i]] += handed[i];
            }

            for (nint end = child.Rows; i < end; i++)
            {
                below[rows[i]] += handed[i];
            }
        }

        TNumber* strip = (TNumber*)_factors.Lower + front.Panel;
        for (int t = 0; t < pivotStrips; t++)
        {
            T remainder = Subtract(T.Load(x + (t * Lanes)), strip, x, t * Lanes);
            strip += t * Tile;
            for (nint j = t * Lanes, end = j + front.Width(t); j < end; j++, strip += Lanes)
            {
                x[j] = (T.Load(strip) * remainder).Sum();
            }
        }

        for (int s = 0; s < rowStrips; s++, strip += pivots * Lanes, carry += Lanes)
        {
            Subtract(T.Load(carry), strip, x, pivots).Store(carry);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(int f, TNumber* partial)
    {
        ref readonly var front = ref _layout.Fronts[f];
        bool symmetric = _factors.SymmetricFronts[f];
        TNumber* all = _unknowns, x = all + front.FirstSlot, known = _carried + front.FirstRow;
        TNumber* panel = (TNumber*)(symmetric ? _factors.Lower : _factors.Upper) + front.Panel;
        TNumber* inverses = symmetric ? (TNumber*)_factors.Inverses + front.FirstSlot : null;
        int* slots = _layout.RowSlots + front.FirstRow;
        int pivots = front.Pivots;

        // The fronts are read from the last to the first, so a small one fetches those that lie before it.
        nint lead = front.PanelSize * sizeof(TNumber) < BackwardLead ? -BackwardLead : Cache.Lead;
        for (nint i = 0, end = front.Rows; i < end; i++)
        {
            known[i] = all[slots[i]];
        }

        for (nint j = 0; j < pivots; j++)
        {
            default(T).Store(partial + (j * Lanes));
        }

        TNumber* strip = panel + front.PanelStrip(front.PivotStrips);
        for (int s = 0, end = front.RowStrips; s < end; s++, strip += pivots * Lanes)
        {
            Accumulate(partial, strip, T.Load(known + (s * Lanes)), pivots, lead);
        }

        for (int t = front.PivotStrips - 1; t >= 0; t--)
        {
            strip = panel + UpdateStrip(t);
            T solved = default;
            for (nint j = t * Lanes, end = j + front.Width(t); j < end; j++)
            {
                TNumber own = inverses == null ? x[j] : x[j] * inverses[j];
                TNumber remainder = own - T.Load(partial + (j * Lanes)).Sum();
                solved = T.AddProduct(solved, T.Load(strip + (j * Lanes)), T.Broadcast(remainder));
            }

            solved.Store(x + (t * Lanes));
            Accumulate(partial, strip, solved, t * Lanes, lead < 0 ? lead : -t * Tile * sizeof(TNumber));
        }

        int* equations = _layout.Equations + front.FirstSlot;
        double* target = _solution;
        for (nint i = 0; i < pivots; i++)
        {
            target[equations[i]] = double.CreateTruncating(x[i]);
        }
    }
}
