using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PileNet.Sim.Continuum.Algebra;

/// <summary>A tensor in a section. Z is out of the plane, which is the hoop direction when axisymmetric.</summary>
internal readonly struct Tensor4 : ITensor<Tensor4>
{
    private readonly Vector256<double> _components;

    public Tensor4(double xx, double yy, double zz, double xy) => _components = Vector256.Create(xx, yy, zz, xy);

    private Tensor4(Vector256<double> components) => _components = components;

    public static int Size => 4;

    public static int CircleCount => 1;

    public double Xx => _components[0];

    public double Yy => _components[1];

    public double Zz => _components[2];

    public double Xy => _components[3];

    public double ShearIntensity =>
        Math.Sqrt(((((Xx - Yy) * (Xx - Yy)) + ((Yy - Zz) * (Yy - Zz)) + ((Zz - Xx) * (Zz - Xx))) / 6) + (Xy * Xy));

    private double Centre => (Xx + Yy) / 2;

    private double HalfDifference => (Xx - Yy) / 2;

    private double Radius => Math.Sqrt((HalfDifference * HalfDifference) + (Xy * Xy));

    public double this[int component] => _components[component];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor4 operator +(Tensor4 left, Tensor4 right) => new(left._components + right._components);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor4 operator -(Tensor4 left, Tensor4 right) => new(left._components - right._components);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor4 operator *(double factor, Tensor4 tensor) => new(tensor._components * factor);

    public static Tensor4 Of(params ReadOnlySpan<double> components) =>
        new(components[0], components[1], components[2], components.Length > 3 ? components[3] : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tensor4 Combine(ReadOnlySpan<Tensor4> columns, Tensor4 weights) =>
        (weights.Xx * columns[0]) + (weights.Yy * columns[1]) + (weights.Zz * columns[2]) + (weights.Xy * columns[3]);

    public double Dot(Tensor4 other) => Vector256.Dot(_components, other._components);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Principal PrincipalValues(out PrincipalMap directions)
    {
        Unsafe.SkipInit(out directions);
        var radius = Radius;
        var major = Centre + radius;
        var minor = Centre - radius;
        return Zz > major ? new(Zz, major, minor) : Zz >= minor ? new(major, Zz, minor) : new(major, minor, Zz);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PrincipalAxes<Tensor4> Axes(
        Principal values, in PrincipalMap directions, Span<MohrCircle<Tensor4>> circles)
    {
        // Of the double angle in Mohr's circle.
        var radius = Radius;
        var cos = radius > 0 ? HalfDifference / radius : 1;
        var sin = radius > 0 ? Xy / radius : 0;
        var major = new Tensor4((1 + cos) / 2, (1 - cos) / 2, 0, sin / 2);
        var minor = new Tensor4((1 - cos) / 2, (1 + cos) / 2, 0, -sin / 2);
        var hoop = new Tensor4(0, 0, 1, 0);
        var isHoopFirst = Zz > Centre + radius;
        var isHoopSecond = !isHoopFirst && Zz >= Centre - radius;
        Principal pair = isHoopFirst ? new(0, 1, -1) : isHoopSecond ? new(1, 0, -1) : new(1, -1, 0);
        circles[0] = new MohrCircle<Tensor4>(Centre, radius, pair, new Tensor4(-sin, sin, 0, cos));
        return isHoopFirst ? new(hoop, major, minor) : isHoopSecond ? new(major, hoop, minor) : new(major, minor, hoop);
    }
}
