using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Sparse.Numeric;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>
/// Does a stage's work on the elements. In space they are dear enough to share among threads: they go in batches, and
/// batches that share no equation make up one round. So every sum has one order, whatever the number of threads.
/// </summary>
internal sealed class ElementTeam : IParallelWork
{
    private const int BatchSize = 12;

    private readonly ElementBlock[] _blocks;
    private readonly MatrixPlaces[] _places;
    private readonly StageMatrix _matrix;
    private readonly List<List<Batch>> _rounds = [];
    private readonly ThreadTeam _team;

    /// <summary>For each thread, room for one element's matrix.</summary>
    private readonly double[][] _rooms;
    private List<Batch> _round = [];
    private Job _job;
    private double[] _increment = [];
    private double[] _forces = [];
    private Step _step;
    private double _damping;
    private volatile bool _hasFailed;

    public ElementTeam(Model model, MatrixPlaces[] places, StageMatrix matrix, ThreadTeam team)
    {
        _blocks = model.Blocks;
        _places = places;
        _matrix = matrix;
        _team = team;
        var size = 0;
        var roundsOfLeader = new ulong[model.Dofs.Count];
        for (var index = 0; index < _blocks.Length; index++)
        {
            var count = _blocks[index].Active.Length;
            var length = model.IsInSpace ? BatchSize : count;
            size = Math.Max(size, _blocks[index].FreedomsPerElement);
            for (var start = 0; start < count; start += length)
            {
                var batch = new Batch(index, start, Math.Min(length, count - start));
                var round = model.IsInSpace ? TakeFreeRound(model, batch, roundsOfLeader) : _rounds.Count;
                if (round == _rounds.Count)
                {
                    _rounds.Add([]);
                }

                _rounds[round].Add(batch);
            }
        }

        _rooms = new double[team.Threads][];
        foreach (ref var room in _rooms.AsSpan())
        {
            room = new double[size * size];
        }
    }

    private enum Job
    {
        Advance,
        ConstantTangent,
        ChangingTangent,
    }

    /// <inheritdoc cref="ElementBlock.TryAdvance(double[], in Step, double[])"/>
    public bool TryAdvance(double[] increment, in Step step, double[] forces)
    {
        foreach (var block in _blocks)
        {
            block.Prepare(step);
        }

        _increment = increment;
        _step = step;
        _forces = forces;
        _hasFailed = false;
        RunRounds(Job.Advance);
        return !_hasFailed;
    }

    public void AddConstantTangent() => RunRounds(Job.ConstantTangent);

    /// <param name="damping">As for <see cref="ElementBlock.WriteChangingTangent"/>.</param>
    public void AddChangingTangent(double damping)
    {
        _damping = damping;
        RunRounds(Job.ChangingTangent);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int piece, int thread)
    {
        var (index, start, count) = _round[piece];
        var block = _blocks[index];
        if (_job == Job.Advance)
        {
            if (!block.TryAdvance(block.Active.AsSpan(start, count), _increment, _step, _forces))
            {
                _hasFailed = true;
            }

            return;
        }

        var first = _job == Job.ConstantTangent ? 0 : block.FirstChanging;
        var size = block.FreedomsPerElement - first;
        var own = _rooms[thread].AsSpan(0, size * size);
        for (var position = start; position < start + count; position++)
        {
            var isWritten = _job == Job.ConstantTangent
                ? block.WriteConstantTangent(block.Active[position], own)
                : block.WriteChangingTangent(block.Active[position], _damping, own);
            if (isWritten)
            {
                _places[index].Add(position, first, own, _matrix);
            }
        }
    }

    /// <summary>The first round that touches none of a batch's equations.</summary>
    /// <param name="roundsOfLeader">A bit for each of the first 64 rounds. Any further one has a single batch.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeFreeRound(Model model, Batch batch, ulong[] roundsOfLeader)
    {
        var block = _blocks[batch.Block];
        var elements = block.Active.AsSpan(batch.Start, batch.Count);
        var taken = 0UL;
        foreach (var element in elements)
        {
            foreach (var freedom in block.Freedoms(element))
            {
                taken |= roundsOfLeader[model.Ties.LeaderOf(freedom)];
            }
        }

        var free = ~taken & (taken + 1);
        foreach (var element in elements)
        {
            foreach (var freedom in block.Freedoms(element))
            {
                roundsOfLeader[model.Ties.LeaderOf(freedom)] |= free;
            }
        }

        return free == 0 ? _rounds.Count : (int)ulong.TrailingZeroCount(free);
    }

    private void RunRounds(Job job)
    {
        _job = job;
        foreach (var round in _rounds)
        {
            _round = round;
            _team.Run(this, round.Count);
        }
    }

    /// <param name="Start">Among the block's active elements.</param>
    private readonly record struct Batch(int Block, int Start, int Count);
}
