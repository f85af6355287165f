using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PileNet.Sim.Continuum.Shapes;

/// <summary>A number for each of a brick's twenty nodes, held as vectors. Rows in memory are not checked.</summary>
internal struct BrickValues
{
    public const int Count = 20;

    private Vector512<double> _first;
    private Vector512<double> _second;
    private Vector256<double> _last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BrickValues Load(ref readonly double row) => new()
    {
        _first = Vector512.LoadUnsafe(in row),
        _second = Vector512.LoadUnsafe(in row, 8),
        _last = Vector256.LoadUnsafe(in row, 16),
    };

    /// <summary>The nodes' products, summed into four lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector256<double> Times(in BrickValues other)
    {
        var products = Vector512.MultiplyAddEstimate(_first, other._first, _second * other._second);
        return Vector256.MultiplyAddEstimate(_last, other._last, products.GetLower() + products.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double factor, in BrickValues values)
    {
        var wide = Vector512.Create(factor);
        _first = Vector512.MultiplyAddEstimate(wide, values._first, _first);
        _second = Vector512.MultiplyAddEstimate(wide, values._second, _second);
        _last = Vector256.MultiplyAddEstimate(wide.GetLower(), values._last, _last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(ref double row)
    {
        _first.StoreUnsafe(ref row);
        _second.StoreUnsafe(ref row, 8);
        _last.StoreUnsafe(ref row, 16);
    }
}
