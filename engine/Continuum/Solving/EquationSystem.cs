using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Sparse;
using PileNet.Sim.Sparse.Numeric;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>One stage's equations, their sparse matrix and its factorisation: built once, refilled often.</summary>
internal sealed class EquationSystem : IDisposable
{
    private readonly ThreadTeam _team;
    private readonly double[] _constant;
    private readonly double[] _matrix;
    private readonly Lazy<SparseSolver> _solver;
    private readonly Scaling? _scaling;

    public EquationSystem(Model model, IReadOnlyList<Support> supports, int threads)
    {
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
        var firstAlike = FirstAlike(Pattern);
        var places = new MatrixPlaces[blocks.Length];
        for (var index = 0; index < blocks.Length; index++)
        {
            places[index] = new MatrixPlaces(blocks[index], groups[index], model.Ties, Pattern, firstAlike);
        }

        // Elements and solver share their threads, which would otherwise take turns to sleep.
        _team = new ThreadTeam(model.IsInSpace ? threads : 1);
        Elements = new ElementTeam(model, places, _team);
        _constant = new double[Pattern.Count];
        _matrix = GC.AllocateUninitializedArray<double>(Pattern.Count);
        Elements.AddConstantTangent(_constant);
        var kind = blocks.All(block => block.HasSymmetricTangent) ? FactorizationKind.Ldlt : FactorizationKind.Lu;
        var options = NewtonAccuracy.For(model, threads) with { Team = model.IsInSpace ? _team : null };
        _solver = new Lazy<SparseSolver>(() => new SparseSolver(Pattern, kind, options));
        _scaling = Scaling.Of(model, Freedoms, Pattern);
    }

    /// <summary>The freedom behind each equation.</summary>
    public int[] Freedoms { get; }

    /// <summary>The freedoms that are tied to those, each with its leader's equation.</summary>
    public Follower[] Followers { get; }

    public ElementTeam Elements { get; }

    public SparsePattern Pattern { get; }

    public SparseSolver Solver => _solver.Value;

    /// <summary>The tangent of the elements' last trial state, in the order of the pattern.</summary>
    /// <param name="damping">As for <see cref="ElementBlock.WriteChangingTangent"/>.</param>
    public Span<double> Assemble(double damping = 0)
    {
        _constant.CopyTo(_matrix, 0);
        Elements.AddChangingTangent(_matrix, damping);
        return _matrix;
    }

    /// <exception cref="SingularMatrixException">The tangent is singular or not finite.</exception>
    public void Solve(double[] forces, double[] displacements, double damping = 0)
    {
        if (_scaling is not null)
        {
            _scaling.Solve(_solver.Value, Assemble(damping), forces, displacements);
        }
        else if (Freedoms.Length > 0)
        {
            Solver.Factorize(Assemble(damping));
            Solver.Solve(forces, displacements);
        }
    }

    public void Dispose()
    {
        _team.Dispose();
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

    private static int[] FirstAlike(SparsePattern pattern)
    {
        var first = new int[pattern.Size];
        for (var column = 1; column < first.Length; column++)
        {
            var isAlike = pattern.RowsOf(column).SequenceEqual(pattern.RowsOf(column - 1));
            first[column] = isAlike ? first[column - 1] : column;
        }

        return first;
    }
}
