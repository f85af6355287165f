using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse;
using PileNet.Sim.Sparse.Numeric;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>
/// The values of a stage's sparse matrix. Most columns only ever hold their constant part, so it keeps track of those
/// that elements have added to, and neither it nor the solver need look at the others.
/// </summary>
internal sealed unsafe class StageMatrix(SparsePattern pattern, ThreadTeam team, NativeArena arena) : IParallelWork
{
    private const int ColumnsPerPiece = 512;

    private readonly double* _constant = arena.Allocate<double>(pattern.Count);
    private readonly double* _values = arena.AllocateZeroed<double>(pattern.Count);
    private readonly bool[] _isTouched = new bool[pattern.Size];

    public Span<double> Values => new(_values, pattern.Count);

    /// <summary>The columns that have been written since the solver last cleared this.</summary>
    public bool[] Written { get; } = new bool[pattern.Size];

    /// <summary>The start of a column that is about to be added to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double* Touch(int column)
    {
        _isTouched[column] = true;
        Written[column] = true;
        return _values + pattern.ColumnStarts[column];
    }

    /// <summary>Takes what has been added so far for the constant part.</summary>
    public void KeepAsConstant()
    {
        Values.CopyTo(new Span<double>(_constant, pattern.Count));
        Array.Clear(_isTouched);
    }

    /// <summary>Goes back to the constant part.</summary>
    public void Reset() => team.Run(this, (pattern.Size + ColumnsPerPiece - 1) / ColumnsPerPiece);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int piece, int thread)
    {
        var starts = pattern.ColumnStarts;
        var end = Math.Min((piece + 1) * ColumnsPerPiece, pattern.Size);
        for (var column = piece * ColumnsPerPiece; column < end; column++)
        {
            var first = starts[column];
            for (; column < end && _isTouched[column]; column++)
            {
                _isTouched[column] = false;
                Written[column] = true;
            }

            new Span<double>(_constant + first, starts[column] - first).CopyTo(Values[first..]);
        }
    }
}
