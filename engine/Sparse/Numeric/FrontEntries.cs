using System.Numerics;
using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse.Kernels;
using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>Reads the matrix's own entries for each front.</summary>
/// <param name="scales">Filled with the scale of each slot's equation.</param>
internal sealed unsafe class FrontEntries<TNumber>(Factors factors, StoredMatrix matrix, double* scales)
    where TNumber : unmanaged, INumberBase<TNumber>
{
    // Of an entry's scale: what L D Lᵀ lets pass, and what is only the rounding of an assembly.
    private const double SymmetryTolerance = 1e-10;
    private const double Rounding = 2e-15;

    /// <summary>An entry that broke a promised symmetry, or -1.</summary>
    public int Unsymmetric { get; set; }

    /// <summary>Whether a front of L U and all below it are symmetric, with a strong, positive diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AreSymmetric(in Front front)
    {
        var layout = factors.Layout;
        for (int child = front.FirstChild; child >= 0; child = layout.Fronts[child].NextSibling)
        {
            if (!factors.SymmetricFronts[child])
            {
                return false;
            }
        }

        double least = double.MaxValue;
        for (int slot = front.FirstSlot; slot < front.FirstSlot + front.Pivots; slot++)
        {
            double scale = matrix.Scales[layout.Equations[slot]];
            least = double.MinNative(least, matrix.Diagonal(layout.Equations[slot]) == scale ? scale : 0);
        }

        double* values = matrix.Values;
        Entry* entry = layout.Entries + front.FirstEntry, end = layout.Entries + front.EndEntry;
        for (; entry < end && least > 0; entry++)
        {
            FetchLater(entry, values);
            if (Differs(entry, values, Rounding, least))
            {
                return false;
            }
        }

        return least > 0;
    }

    /// <summary>Adds the matrix's own entries to the panel, and notes the scales of the pivots' equations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int f, TNumber* lower, TNumber* upper)
    {
        var layout = factors.Layout;
        ref var front = ref layout.Fronts[f];
        double sum = 0, least = double.MaxValue;
        for (int slot = front.FirstSlot; slot < front.FirstSlot + front.Pivots; slot++)
        {
            double scale = matrix.Scales[layout.Equations[slot]];
            scales[slot] = scale;
            sum += scale;
            least = double.MinNative(least, scale);
        }

        for (int child = front.FirstChild; child >= 0; child = layout.Fronts[child].NextSibling)
        {
            sum += factors.SubtreeScales[child];
        }

        factors.SubtreeScales[f] = sum;
        double* values = matrix.Values;
        Entry* entry = layout.Entries + front.FirstEntry, end = layout.Entries + front.EndEntry;
        if (!factors.SymmetricFronts[f])
        {
            for (; entry < end; entry++)
            {
                FetchLater(entry, values);
                nint target = entry->Target;
                lower[target] += TNumber.CreateTruncating(values[entry->Lower]);
                upper[target] += TNumber.CreateTruncating(values[entry->Upper]);
            }

            return;
        }

        for (; entry < end; entry++)
        {
            FetchLater(entry, values);
            lower[entry->Target] += TNumber.CreateTruncating(values[entry->Lower]);
            if (Differs(entry, values, SymmetryTolerance, least))
            {
                Unsymmetric = entry->Lower;
            }
        }
    }

    // The order of elimination jumps about the matrix, which the processor cannot foresee.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FetchLater(Entry* entry, double* values)
    {
        Cache.Prefetch(values + entry[Entry.Lead].Lower);
        Cache.Prefetch(values + entry[Entry.Lead].Upper);
    }

    /// <param name="least">The least scale of the front's pivots, which settles most entries at once.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Differs(Entry* entry, double* values, double tolerance, double least)
    {
        double mismatch = Math.Abs(values[entry->Lower] - values[entry->Upper]);
        return mismatch > tolerance * least && mismatch > tolerance * RootOfRow(entry->Lower) * RootOfRow(entry->Upper);
    }

    private double RootOfRow(int index) => matrix.Roots[matrix.Pattern.RowIndices[index]];
}
