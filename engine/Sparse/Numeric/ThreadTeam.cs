using System.Runtime.CompilerServices;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>Work in numbered pieces that may run in any order, at once. A piece must not throw.</summary>
internal interface IParallelWork
{
    /// <param name="thread">0 for the calling thread; no two pieces run at once with the same number.</param>
    void Run(int piece, int thread);
}

/// <summary>
/// Runs pieces of work on the calling thread and its own helpers, without allocating. The caller waits only
/// for pieces that a helper has begun, and idle helpers soon sleep, so a busy machine costs little.
/// </summary>
/// <remarks>
/// Pieces are dealt out in turn, and a thread takes another's only when it has none left, from the last backwards. So
/// work that is repeated finds its data in the same core's cache.
/// </remarks>
internal sealed class ThreadTeam : IDisposable
{
    // Some tens of microseconds: enough to bridge the serial steps within a front.
    private const int Spins = 1500;

    // About a millisecond more, with the core offered to others meanwhile. Waking a sleeper is slow.
    private const int Yields = 2000;

    // Each hand has cache lines of its own.
    private const int HandSpacing = 16;

    private readonly object _gate = new();

    /// <summary>For each thread, its turns that are left: the first in the low half, the end in the high.</summary>
    private readonly long[] _hands;
    private IParallelWork? _work;
    private int _unfinished;
    private int _sleepers;
    private volatile bool _disposed;

    public ThreadTeam(int threads)
    {
        Threads = threads;
        _hands = new long[(threads + 1) * HandSpacing];
        for (int thread = 1; thread < threads; thread++)
        {
            int number = thread;
            new Thread(() => Help(number)) { IsBackground = true, Name = "Sparse solver" }.Start();
        }
    }

    public int Threads { get; }

    public void Run(IParallelWork work, int pieces)
    {
        if (Threads == 1 || pieces <= 1)
        {
            for (int piece = 0; piece < pieces; piece++)
            {
                work.Run(piece, 0);
            }

            return;
        }

        _work = work;
        _unfinished = pieces;
        for (int thread = Threads - 1; thread >= 0; thread--)
        {
            Interlocked.Exchange(ref Hand(thread), (long)((pieces - thread + Threads - 1) / Threads) << 32);
        }

        Wake();
        TakePieces(0);
        Await(0);

        // Helpers must not keep an abandoned solver from being finalised.
        _work = null;
    }

    public void Dispose()
    {
        _disposed = true;
        Interlocked.MemoryBarrier();
        Wake();
    }

    private void Help(int thread)
    {
        while (!_disposed)
        {
            TakePieces(thread);
            Await(thread);
        }
    }

    private static bool IsEmpty(long hand) => (int)hand == (int)(hand >> 32);

    private ref long Hand(int thread) => ref _hands[(thread + 1) * HandSpacing];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakePieces(int thread)
    {
        int done = 0;
        for (int other = 0; other < Threads; other++)
        {
            int owner = (thread + other) % Threads;
            for (long hand; !IsEmpty(hand = Volatile.Read(ref Hand(owner)));)
            {
                long rest = other == 0 ? hand + 1 : hand - (1L << 32);
                if (Interlocked.CompareExchange(ref Hand(owner), rest, hand) == hand)
                {
                    int turn = other == 0 ? (int)hand : (int)(rest >> 32);
                    _work!.Run((turn * Threads) + owner, thread);
                    done++;
                }
            }
        }

        if (done > 0 && Interlocked.Add(ref _unfinished, -done) == 0 && thread != 0)
        {
            Wake();
        }
    }

    private bool CanGoOn(int thread) =>
        thread > 0 ? _disposed || !IsEmpty(Volatile.Read(ref Hand(thread))) : Volatile.Read(ref _unfinished) == 0;

    private void Await(int thread)
    {
        for (int spin = 0; spin < Spins + Yields; spin++)
        {
            if (CanGoOn(thread))
            {
                return;
            }

            if (spin < Spins)
            {
                Thread.SpinWait(1);
            }
            else
            {
                Thread.Yield();
            }
        }

        lock (_gate)
        {
            Interlocked.Increment(ref _sleepers);
            while (!CanGoOn(thread))
            {
                Monitor.Wait(_gate);
            }

            Interlocked.Decrement(ref _sleepers);
        }
    }

    private void Wake()
    {
        if (Volatile.Read(ref _sleepers) > 0)
        {
            lock (_gate)
            {
                Monitor.PulseAll(_gate);
            }
        }
    }
}
