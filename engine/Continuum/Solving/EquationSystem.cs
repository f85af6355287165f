using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Sparse;
using PileNet.Sim.Sparse.Numeric;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>One stage's equations, their sparse matrix and its factorisation: built once, refilled often.</summary>
internal sealed class EquationSystem : IDisposable
{
    /// <summary>With fewer for each, threads would mostly wait for one another.</summary>
    private const int EquationsPerThread = 1000;

    private readonly NativeArena _ownMemory = new();
    private readonly ThreadTeam _team;
    private readonly StageMatrix _matrix;
    private readonly Lazy<SparseSolver> _solver;

    /// <param name="memory">The caller's, if it is to serve one stage after another.</param>
    public EquationSystem(Model model, IReadOnlyList<Support> supports, int threads, NativeArena? memory = null)
    {
        memory ??= _ownMemory;
        memory.Rewind();
        var blocks = model.Blocks;
        Freedoms = FreeFreedoms(model, supports);
        var equationOf = new int[model.Dofs.Count];
        Array.Fill(equationOf, -1);
        for (var equation = 0; equation < Freedoms.Length; equation++)
        {
            equationOf[Freedoms[equation]] = equation;
        }

        model.Ties.Followers.ForEach(follower => equationOf[follower.Freedom] = equationOf[follower.Leader]);
        Followers =
        [
            .. model.Ties.Followers.Select(follower => follower with { Leader = equationOf[follower.Leader] })
                .Where(follower => follower.Leader >= 0),
        ];

        var groups = Array.ConvertAll(blocks, block => EquationsOf(block, equationOf));
        Pattern = SparsePattern.FromGroups(Freedoms.Length, [.. groups.SelectMany(group => group)]);
        var units = new double[model.Dofs.Count];
        Array.Fill(units, 1);
        Array.ForEach(blocks, block => block.RaiseScales(units));
        Scales = Array.ConvertAll(Freedoms, freedom => units[freedom]);

        // Elements and solver share their threads, which would otherwise take turns to sleep.
        _team = new ThreadTeam(model.IsInSpace ? Math.Min(threads, 2 + (Freedoms.Length / EquationsPerThread)) : 1);
        _matrix = new StageMatrix(Pattern, _team, memory);
        Elements = new ElementTeam(model, Places(model, groups, units, memory), _matrix, _team);
        Elements.AddConstantTangent();
        _matrix.KeepAsConstant();
        var kind = blocks.All(block => block.HasSymmetricTangent) ? FactorizationKind.Ldlt : FactorizationKind.Lu;
        var shared = model.IsInSpace ? _team : null;
        var options = NewtonAccuracy.For(model, threads) with { Team = shared, Memory = memory };
        _solver = new Lazy<SparseSolver>(() => new SparseSolver(Pattern, kind, options));
    }

    /// <summary>The freedom behind each equation.</summary>
    public int[] Freedoms { get; }

    /// <summary>The freedoms that are tied to those, each with its leader's equation.</summary>
    public Follower[] Followers { get; }

    /// <summary>
    /// The diagonal D of the equations DAD y = Db that are solved for x = Dy. Beside stiffnesses, the entries of an
    /// equation of flow are so small that the solver would take its pivot for zero.
    /// </summary>
    public double[] Scales { get; }

    public ElementTeam Elements { get; }

    public SparsePattern Pattern { get; }

    public SparseSolver Solver => _solver.Value;

    /// <summary>DAD for the elements' last trial state, in the order of the pattern.</summary>
    /// <param name="damping">As for <see cref="ElementBlock.WriteChangingTangent"/>.</param>
    public Span<double> Assemble(double damping = 0)
    {
        _matrix.Reset();
        Elements.AddChangingTangent(damping);
        return _matrix.Values;
    }

    /// <exception cref="SingularMatrixException">The tangent is singular or not finite.</exception>
    public void Solve(double[] forces, double[] displacements, double damping = 0)
    {
        if (Freedoms.Length > 0)
        {
            Solver.Factorize(Assemble(damping), _matrix.Written);
            Array.Clear(_matrix.Written);
            Vectors.Multiply(Scales, forces, displacements);
            Solver.Solve(displacements, displacements);
            Vectors.Multiply(Scales, displacements, displacements);
        }
    }

    public void Dispose()
    {
        _team.Dispose();
        _ownMemory.Dispose();
        if (_solver.IsValueCreated)
        {
            _solver.Value.Dispose();
        }
    }

    /// <summary>Those that lead, that an active element uses, and that nothing holds.</summary>
    private static int[] FreeFreedoms(Model model, IReadOnlyList<Support> supports)
    {
        var isFree = new bool[model.Dofs.Count];
        foreach (var block in model.Blocks)
        {
            foreach (var element in block.Active)
            {
                foreach (var freedom in block.Freedoms(element))
                {
                    isFree[model.Ties.LeaderOf(freedom)] = true;
                }
            }
        }

        foreach (var held in supports.Select(at => model.Dofs.Of(at.Node, at.Field)).Concat(model.Ties.Held))
        {
            isFree[model.Ties.LeaderOf(held)] = false;
        }

        return [.. Enumerable.Range(0, isFree.Length).Where(freedom => isFree[freedom])];
    }

    private static int[][] EquationsOf(ElementBlock block, int[] equationOf) =>
        Array.ConvertAll(block.Active, element =>
        {
            var equations = block.Freedoms(element).ToArray();
            for (var local = 0; local < equations.Length; local++)
            {
                equations[local] = equationOf[equations[local]];
            }

            return equations;
        });

    /// <param name="units">By freedom, what <see cref="Scales"/> is by equation.</param>
    private MatrixPlaces[] Places(Model model, int[][][] equations, double[] units, NativeArena memory)
    {
        var factors = new double[units.Length];
        for (var freedom = 0; freedom < factors.Length; freedom++)
        {
            factors[freedom] = model.Ties.FactorOf(freedom) * units[model.Ties.LeaderOf(freedom)];
        }

        var firstAlike = new int[Pattern.Size];
        for (var column = 1; column < firstAlike.Length; column++)
        {
            firstAlike[column] = Pattern.RepeatsRows(column) ? firstAlike[column - 1] : column;
        }

        var places = new MatrixPlaces[equations.Length];
        for (var block = 0; block < places.Length; block++)
        {
            places[block] = new(model.Blocks[block], equations[block], factors, Pattern, firstAlike, memory);
        }

        return places;
    }
}
