using PileNet.Sim.Sparse.Numeric;

namespace PileNet.Sim.Tests.Sparse;

internal sealed class ThreadTeamTests
{
    [Test]
    public void Every_piece_runs_once_and_no_thread_number_is_used_twice_at_a_time([Values(1, 2, 5)] int threads)
    {
        using var team = new ThreadTeam(threads);
        var random = new Random(threads);
        for (var round = 0; round < 2000; round++)
        {
            var work = new Counter(new int[random.Next(14)], new int[threads]);

            team.Run(work, work.Runs.Length);

            Assert.That(Array.TrueForAll(work.Runs, count => count == 1));
        }
    }

    private sealed record Counter(int[] Runs, int[] Busy) : IParallelWork
    {
        /// <summary>A piece that meets another with its thread's number counts too much.</summary>
        public void Run(int piece, int thread)
        {
            Interlocked.Add(ref Runs[piece], Interlocked.Increment(ref Busy[thread]));
            Thread.SpinWait(20 * (piece % 3));
            Interlocked.Decrement(ref Busy[thread]);
        }
    }
}
