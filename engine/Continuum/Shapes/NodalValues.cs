using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PileNet.Sim.Continuum.Shapes;

/// <summary>A number for each of the eight nodes of a quadrilateral or a face, held as vectors.</summary>
internal readonly struct NodalValues
{
    private readonly Vector256<double> _corners;
    private readonly Vector256<double> _sides;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NodalValues(ReadOnlySpan<double> values)
        : this(Vector256.Create(values), Vector256.Create(values[4..]))
    {
    }

    private NodalValues(Vector256<double> corners, Vector256<double> sides)
    {
        _corners = corners;
        _sides = sides;
    }

    public double this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => node < 4 ? _corners[node] : _sides[node - 4];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodalValues operator +(in NodalValues left, in NodalValues right) =>
        new(left._corners + right._corners, left._sides + right._sides);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodalValues operator *(double factor, in NodalValues values) =>
        new(values._corners * factor, values._sides * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodalValues Gather(double[] source, ReadOnlySpan<int> places) => new(
        Vector256.Create(source[places[0]], source[places[1]], source[places[2]], source[places[3]]),
        Vector256.Create(source[places[4]], source[places[5]], source[places[6]], source[places[7]]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in NodalValues other) => Vector256.Sum((_corners * other._corners) + (_sides * other._sides));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(Span<double> target)
    {
        _sides.CopyTo(target[4..]);
        _corners.CopyTo(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> target) => (new NodalValues(target) + this).CopyTo(target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(double[] target, ReadOnlySpan<int> places)
    {
        target[places[7]] += _sides[3];
        target[places[6]] += _sides[2];
        target[places[5]] += _sides[1];
        target[places[4]] += _sides[0];
        target[places[3]] += _corners[3];
        target[places[2]] += _corners[2];
        target[places[1]] += _corners[1];
        target[places[0]] += _corners[0];
    }
}
