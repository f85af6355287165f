using System.Runtime.InteropServices;

namespace PileNet.Sim.Sparse;

/// <summary>
/// Owns aligned, uninitialised memory outside the garbage-collected heap. A solver's factors must go back at
/// once rather than at some later collection.
/// </summary>
internal sealed unsafe class NativeArena : IDisposable
{
    private const int CacheLine = 64;
    private const int HugePage = 2 << 20;
    private const int UseHugePages = 14;

    // Linux's madvise. Touching fresh memory a small page at a time takes several times as long as factorising into it.
    private static readonly delegate* unmanaged<void*, nuint, int, int> Advise =
        OperatingSystem.IsLinux()
            && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
            ? (delegate* unmanaged<void*, nuint, int, int>)address
            : null;

    private readonly List<(nint Start, long Bytes)> _blocks = [];
    private int _used;
    private bool _isRewound;

    /// <summary>What has been asked for, in whole lines or pages.</summary>
    public long Bytes { get; private set; }

    public T* Allocate<T>(long count)
        where T : unmanaged
    {
        long bytes = checked(count * sizeof(T));
        bool huge = bytes >= HugePage / 2 && Advise != null;
        long alignment = huge ? HugePage : CacheLine;
        bytes = (bytes + alignment - 1) & -alignment;
        Bytes += bytes;
        if (_used == _blocks.Count)
        {
            _blocks.Add(default);
        }

        if (_blocks[_used].Bytes < bytes || _blocks[_used].Start == 0)
        {
            NativeMemory.AlignedFree((void*)_blocks[_used].Start);
            _blocks[_used] = default;

            // What has grown once will grow again, and pages that are never touched cost nothing.
            bytes += _isRewound ? (bytes / 2) & -alignment : 0;
            void* block = NativeMemory.AlignedAlloc(checked((nuint)bytes), (nuint)alignment);
            _blocks[_used] = ((nint)block, bytes);
            if (huge)
            {
                // Only advice: if the system declines, the memory works all the same.
                _ = Advise(block, (nuint)bytes, UseHugePages);
            }
        }

        return (T*)_blocks[_used++].Start;
    }

    public T* AllocateZeroed<T>(long count)
        where T : unmanaged
    {
        T* memory = Allocate<T>(count);
        NativeMemory.Clear(memory, (nuint)(count * sizeof(T)));
        return memory;
    }

    /// <summary>
    /// Takes everything back, to hand it out again in the same order. The stages of a run ask for much the same blocks,
    /// and are so spared the first touch of each page.
    /// </summary>
    public void Rewind()
    {
        _isRewound = _used > 0;
        _used = 0;
        Bytes = 0;
    }

    public void Dispose()
    {
        foreach (var (start, _) in _blocks)
        {
            NativeMemory.AlignedFree((void*)start);
        }

        _blocks.Clear();
        _used = 0;
    }
}
