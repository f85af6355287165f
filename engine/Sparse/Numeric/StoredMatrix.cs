using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// The solver's own copy of the values, against which it checks residuals and finds what has changed.
/// </summary>
internal sealed unsafe class StoredMatrix : IParallelWork
{
    private const int EntriesPerPiece = 1 << 16;
    private const double LargestBalancedEntry = 10;
    private const double WidestEvenRange = 1e4;

    private readonly ThreadTeam _team;
    private readonly int* _diagonals;
    private readonly double* _rowSums;
    private readonly int _columnsPerPiece;
    private double* _incoming;
    private bool* _changed;
    private bool[]? _written;
    private bool _comparing;

    public StoredMatrix(SparsePattern pattern, NativeArena arena, ThreadTeam team)
    {
        Pattern = pattern;
        _team = team;
        Values = arena.Allocate<double>(pattern.Count);
        Scales = arena.Allocate<double>(pattern.Size);
        Roots = arena.Allocate<double>(pattern.Size);
        _rowSums = arena.Allocate<double>(pattern.Size);
        _diagonals = arena.Allocate<int>(pattern.Size);
        _columnsPerPiece = (int)((long)EntriesPerPiece * pattern.Size / (pattern.Count + 1L)) + 1;
        for (int column = 0; column < pattern.Size; column++)
        {
            _diagonals[column] = pattern.IndexOf(column, column);
        }
    }

    public SparsePattern Pattern { get; }

    public double* Values { get; }

    /// <summary>
    /// The size of each equation: its diagonal, or the sum of its column's magnitudes if the diagonal is
    /// small beside that. Judging everything against these makes stiff and soft parts count alike.
    /// </summary>
    public double* Scales { get; }

    /// <summary>The square roots of <see cref="Scales"/>.</summary>
    public double* Roots { get; }

    public double Diagonal(int column) => Values[_diagonals[column]];

    /// <summary>Finds the columns whose values differ in any bit from those held.</summary>
    /// <param name="written">The columns to look at; null for all.</param>
    public void Compare(double* values, bool[]? written, bool* changedColumns)
    {
        _written = written;
        Visit(values, changedColumns, comparing: true);
    }

    /// <param name="changedColumns">The columns to take; null for all.</param>
    public void Load(double* values, bool* changedColumns)
    {
        Visit(values, changedColumns, comparing: false);
        int bad = FirstUnusableColumn();
        if (bad >= 0)
        {
            throw SingularMatrixException.At(
                bad,
                Scales[bad] == 0 ? "The matrix is singular: a column is all zero" : "The matrix holds NaN or infinity");
        }
    }

    /// <summary>
    /// Whether scaling to a unit diagonal leaves no large entry, as in a stiffness matrix. If it does, a verdict
    /// reached in that scaling may be the scaling's fault.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsBalanced()
    {
        double* value = Values;
        for (int column = 0; column < Pattern.Size; column++)
        {
            bool balanced = Scales[column] == Math.Abs(Values[_diagonals[column]]);
            foreach (int row in Pattern.RowsOf(column))
            {
                balanced &= Math.Abs(*value++) <= LargestBalancedEntry * Roots[row] * Roots[column];
            }

            if (!balanced)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether all rows and columns are of much the same size, so that any scaling judges alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsEven()
    {
        new Span<double>(_rowSums, Pattern.Size).Clear();
        var rows = Pattern.RowIndices;
        for (int index = 0; index < rows.Length; index++)
        {
            _rowSums[rows[index]] += Math.Abs(Values[index]);
        }

        double least = double.MaxValue, most = 0;
        for (int i = 0; i < Pattern.Size; i++)
        {
            least = Math.Min(least, Math.Min(_rowSums[i], Scales[i]));
            most = Math.Max(most, Math.Max(_rowSums[i], Scales[i]));
        }

        return most <= WidestEvenRange * least;
    }

    /// <summary>For explaining a failure: it allocates.</summary>
    public int? FirstEmptyRow()
    {
        var used = new bool[Pattern.Size];
        for (int index = 0; index < Pattern.Count; index++)
        {
            used[Pattern.RowIndices[index]] |= Values[index] != 0;
        }

        return Array.IndexOf(used, false) is >= 0 and int row ? row : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IParallelWork.Run(int piece, int thread)
    {
        var starts = Pattern.ColumnStarts;
        double* source = _incoming, target = Values;
        int last = Math.Min((piece + 1) * _columnsPerPiece, Pattern.Size);
        for (int column = piece * _columnsPerPiece; column < last; column++)
        {
            nint index = starts[column], end = starts[column + 1];
            if (_comparing)
            {
                _changed[column] = _written?[column] != false
                    && !new ReadOnlySpan<long>(target + index, (int)(end - index))
                        .SequenceEqual(new ReadOnlySpan<long>(source + index, (int)(end - index)));
            }

            if (_comparing || (_changed != null && !_changed[column]))
            {
                continue;
            }

            Vector128<double> even = default, odd = default;
            for (; index + 4 <= end; index += 4)
            {
                Vector128<double> first = Vector128.Load(source + index), second = Vector128.Load(source + index + 2);
                first.Store(target + index);
                second.Store(target + index + 2);
                even += Vector128.Abs(first);
                odd += Vector128.Abs(second);
            }

            double sum = Vector128.Sum(even + odd);
            for (; index < end; index++)
            {
                sum += Math.Abs(target[index] = source[index]);
            }

            // NaN or infinity in the sum makes the comparison false, and so reaches the scale.
            double diagonal = Math.Abs(source[_diagonals[column]]);
            Roots[column] = Math.Sqrt(Scales[column] = diagonal > 1e-3 * sum ? diagonal : sum);
        }
    }

    private void Visit(double* values, bool* changedColumns, bool comparing)
    {
        _incoming = values;
        _changed = changedColumns;
        _comparing = comparing;
        _team.Run(this, (Pattern.Size + _columnsPerPiece - 1) / _columnsPerPiece);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstUnusableColumn()
    {
        for (int column = 0, size = Pattern.Size; column < size; column++)
        {
            if (!(Scales[column] > 0 && Scales[column] < double.PositiveInfinity))
            {
                return column;
            }
        }

        return -1;
    }
}
