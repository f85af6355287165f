using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PileNet.Sim.Continuum.Algebra;

/// <summary>A tensor in space.</summary>
internal readonly struct Tensor6 : ITensor<Tensor6>
{
    private readonly Vector128<double> _xxYy;
    private readonly Vector128<double> _zzXy;
    private readonly Vector128<double> _yzXz;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tensor6(double xx, double yy, double zz, double xy, double yz, double xz)
        : this(Vector128.Create(xx, yy), Vector128.Create(zz, xy), Vector128.Create(yz, xz))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tensor6(Vector128<double> xxYy, Vector128<double> zzXy, Vector128<double> yzXz)
    {
        _xxYy = xxYy;
        _zzXy = zzXy;
        _yzXz = yzXz;
    }

    public static int Size => 6;

    public static int CircleCount => 3;

    public double Xx => _xxYy[0];

    public double Yy => _xxYy[1];

    public double Zz => _zzXy[0];

    public double Xy => _zzXy[1];

    public double Yz => _yzXz[0];

    public double Xz => _yzXz[1];

    public double ShearIntensity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Sqrt(
            ((((Xx - Yy) * (Xx - Yy)) + ((Yy - Zz) * (Yy - Zz)) + ((Zz - Xx) * (Zz - Xx))) / 6)
            + (Xy * Xy) + (Yz * Yz) + (Xz * Xz));
    }

    public double this[int component]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => component switch { 0 => Xx, 1 => Yy, 2 => Zz, 3 => Xy, 4 => Yz, _ => Xz };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor6 operator +(Tensor6 left, Tensor6 right) =>
        new(left._xxYy + right._xxYy, left._zzXy + right._zzXy, left._yzXz + right._yzXz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor6 operator -(Tensor6 left, Tensor6 right) =>
        new(left._xxYy - right._xxYy, left._zzXy - right._zzXy, left._yzXz - right._yzXz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor6 operator *(double factor, Tensor6 tensor) =>
        new(tensor._xxYy * factor, tensor._zzXy * factor, tensor._yzXz * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor6 Of(params ReadOnlySpan<double> components) => new(
        components[0],
        components[1],
        components[2],
        components.Length > 3 ? components[3] : 0,
        components.Length > 4 ? components[4] : 0,
        components.Length > 5 ? components[5] : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor6 Combine(ReadOnlySpan<Tensor6> columns, Tensor6 weights) =>
        (weights.Xx * columns[0]) + (weights.Yy * columns[1]) + (weights.Zz * columns[2])
        + (weights.Xy * columns[3]) + (weights.Yz * columns[4]) + (weights.Xz * columns[5]);

    public double Dot(Tensor6 other) =>
        Vector128.Sum((_xxYy * other._xxYy) + (_zzXy * other._zzXy) + (_yzXz * other._yzXz));

    public Principal PrincipalValues(out PrincipalMap directions) => Eigenvectors.Of(this, out directions);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PrincipalAxes<Tensor6> Axes(
        Principal values, in PrincipalMap directions, Span<MohrCircle<Tensor6>> circles)
    {
        var (major, middle, minor) = values;
        var (first, second, third) = directions;
        circles[0] = new((major + middle) / 2, (major - middle) / 2, new(1, -1, 0), Shear(first, second));
        circles[1] = new((major + minor) / 2, (major - minor) / 2, new(1, 0, -1), Shear(first, third));
        circles[2] = new((middle + minor) / 2, (middle - minor) / 2, new(0, 1, -1), Shear(second, third));
        return new(0.5 * Shear(first, first), 0.5 * Shear(second, second), 0.5 * Shear(third, third));
    }

    /// <summary>m⊗n + n⊗m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Tensor6 Shear(Principal m, Principal n) => new(
        2 * m.First * n.First,
        2 * m.Second * n.Second,
        2 * m.Third * n.Third,
        (m.First * n.Second) + (m.Second * n.First),
        (m.Second * n.Third) + (m.Third * n.Second),
        (m.First * n.Third) + (m.Third * n.First));
}
