using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PileNet.Sim.Sparse.Kernels;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Multiplies a vector by the stored matrix. Where columns are long, runs of them are summed apart so that threads can
/// take them. The pattern alone fixes the runs, so the result does not depend on the threads.
/// </summary>
internal sealed unsafe class MatrixProduct : IParallelWork
{
    // Each run costs two passes over a vector, which this many entries in a column make negligible.
    private const int EntriesPerRun = 24;
    private const int MostRuns = 4;
    private const int MostTwins = 3;
    private const int TwinsAhead = 8;

    private readonly StoredMatrix _matrix;
    private readonly ThreadTeam _team;
    private readonly int _size;
    private readonly int _runs;

    // How many columns from each one on have the same rows, as the unknowns of a node do.
    private readonly byte* _twins;
    private readonly double* _partial;
    private double* _vector;
    private double* _target;

    public MatrixProduct(StoredMatrix matrix, ThreadTeam team, NativeArena arena)
    {
        var pattern = matrix.Pattern;
        _matrix = matrix;
        _team = team;
        _size = pattern.Size;
        _runs = 1 << int.Log2(Math.Clamp(pattern.Count / (_size + 1) / EntriesPerRun, 1, MostRuns));
        _partial = arena.Allocate<double>((_runs - 1L) * _size);
        _twins = arena.Allocate<byte>(_size);
        for (int column = _size - 1; column >= 0; column--)
        {
            bool twin = column + 1 < _size && pattern.RepeatsRows(column + 1);
            _twins[column] = (byte)(twin ? Math.Min(_twins[column + 1] + 1, MostTwins) : 1);
        }
    }

    /// <summary>Takes the matrix times <paramref name="vector"/> from <paramref name="target"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subtract(double* vector, double* target)
    {
        _vector = vector;
        _target = target;
        _team.Run(this, _runs);
        for (double* sums = _partial; sums < _partial + ((_runs - 1L) * _size); sums += _size)
        {
            for (int i = 0; i < _size; i++)
            {
                target[i] += sums[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IParallelWork.Run(int piece, int thread)
    {
        double* target = piece == 0 ? _target : _partial + ((piece - 1L) * _size), x = _vector;
        new Span<double>(target, piece == 0 ? 0 : _size).Clear();
        int column = (int)((long)_size * piece / _runs), end = (int)((long)_size * (piece + 1) / _runs);
        fixed (int* starts = _matrix.Pattern.ColumnStarts, allRows = _matrix.Pattern.RowIndices)
        {
            // Only the rows of the first of the twins are read, and the processor cannot foresee such jumps.
            int ahead = column;
            for (int skipped = 0; skipped < TwinsAhead && ahead < _size; skipped++)
            {
                ahead += _twins[ahead];
            }

            while (column < end)
            {
                int* later = allRows + starts[ahead];
                ahead += ahead < _size ? _twins[ahead] : 0;

                // A twin that is missing repeats the first column with a factor of zero.
                int twins = Math.Min(_twins[column], end - column);
                nint length = starts[column + 1] - starts[column];
                int* rows = allRows + starts[column];
                double* first = _matrix.Values + starts[column];
                double* second = twins > 1 ? first + length : first, third = twins > 2 ? second + length : first;
                double a = x[column], b = twins > 1 ? x[column + 1] : 0, c = twins > 2 ? x[column + 2] : 0;
                nint i = 0;
                for (; i + 4 <= length; i += 4)
                {
                    Cache.Prefetch(first + (twins * i), Cache.Lead);
                    Cache.Prefetch(first + (twins * i) + 6, Cache.Lead);
                    Cache.Prefetch(later + i);
                    var sums = Vector256.Load(third + i) * c;
                    sums = Fused<double>.Add(sums, Vector256.Load(second + i), Vector256.Create(b));
                    sums = Fused<double>.Add(sums, Vector256.Load(first + i), Vector256.Create(a));
                    target[rows[i]] -= sums[0];
                    target[rows[i + 1]] -= sums[1];
                    target[rows[i + 2]] -= sums[2];
                    target[rows[i + 3]] -= sums[3];
                }

                for (; i < length; i++)
                {
                    target[rows[i]] -= double.MultiplyAddEstimate(
                        first[i], a, double.MultiplyAddEstimate(second[i], b, third[i] * c));
                }

                column += twins;
            }
        }
    }
}
