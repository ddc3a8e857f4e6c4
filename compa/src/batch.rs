//! Works through a stream on several threads, with results in input order and bounded memory.

use std::collections::{BTreeMap, VecDeque};
use std::num::NonZero;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

/// No new work starts while this many bytes of results wait for a slow one before them.
const MOST_WAITING_BYTES: usize = 16 << 20;
/// Quick items are taken several at a time, so that threads meet at the locks about this often.
const TURN: Duration = Duration::from_micros(300);
const LARGEST_TURN: usize = 32;
pub(crate) const STACK_BYTES: usize = 8 << 20;

/// The items that could be read without waiting.
pub(crate) struct Block<T> {
    pub(crate) items: Vec<T>,
    /// An estimate of the length of the whole stream.
    pub(crate) expected: Option<usize>,
}

pub(crate) type Blocks<'b, T> = Box<dyn Iterator<Item = Result<Block<T>>> + Send + 'b>;

impl<T: Send> Block<T> {
    /// A stream that is all at hand.
    pub(crate) fn only<'b>(items: Vec<T>) -> Blocks<'b, T>
    where
        T: 'b,
    {
        Box::new([Ok(Self { expected: Some(items.len()), items })].into_iter())
    }
}

/// Where a result stands in its stream.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Place {
    /// Counted from 1.
    pub number: usize,
    /// An estimate of the length of the whole stream.
    pub expected: Option<usize>,
    /// The next item may be long in coming, so this result should not wait in a buffer.
    pub ends_block: bool,
}

/// Takes the results, in order. An error ends the batch.
pub(crate) type Deliver<'d, R> = &'d mut (dyn FnMut(R, Place) -> Result<()> + Send);

/// Does `work` for each item on `jobs` threads, or on all cores, and delivers the results in the order of the items.
pub fn in_order<T: Send, R: Send>(
    items: Vec<T>,
    jobs: Option<NonZero<usize>>,
    work: &(dyn Fn(T) -> R + Sync),
    deliver: Deliver<R>,
) -> Result<()> {
    run(Block::only(items), jobs, &|item, _| work(item), |_| 0, deliver)
}

/// Gives `work` each item and its number. After a fault in the input, all that came before it is still delivered.
/// `footprint` is roughly the bytes that a result holds on the heap.
pub(crate) fn run<T: Send, R: Send>(
    blocks: Blocks<T>,
    jobs: Option<NonZero<usize>>,
    work: &(dyn Fn(T, usize) -> R + Sync),
    footprint: fn(&R) -> usize,
    deliver: Deliver<R>,
) -> Result<()> {
    let mut input = Input { blocks: Some(blocks), queue: VecDeque::new(), read: 0, expected: None, error: None };
    input.refill();
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let threads = match input.expected {
        Some(0 | 1) => 1,
        expected => jobs.map_or_else(cores, NonZero::get).min(expected.unwrap_or(usize::MAX)),
    };
    let output =
        Output { deliver, footprint, waiting: BTreeMap::new(), bytes: 0, next: 1, stopped: false, error: None };
    let batch = Batch { input: Mutex::new(input), output: Mutex::new(output), room: Condvar::new() };
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system has no more threads, the others do the work.
            let _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || batch.serve(work));
        }
        batch.serve(work);
    });
    let error = lock(&batch.output).error.take().or_else(|| lock(&batch.input).error.take());
    error.map_or(Ok(()), Err)
}

struct Batch<'b, 'd, T, R> {
    input: Mutex<Input<'b, T>>,
    output: Mutex<Output<'d, R>>,
    room: Condvar,
}

impl<T, R> Batch<'_, '_, T, R> {
    fn serve(&self, work: &dyn Fn(T, usize) -> R) {
        // A thread that dies must not leave the others waiting for its result.
        let _guard = OnPanic(|| {
            lock(&self.output).stopped = true;
            self.room.notify_all();
        });
        let mut size = 1;
        loop {
            let items = lock(&self.input).take(size);
            if items.is_empty() {
                return;
            }
            let start = Instant::now();
            let results: Vec<_> = items.into_iter().map(|(item, place)| (work(item, place.number), place)).collect();
            size = if start.elapsed() < TURN { (size * 2).min(LARGEST_TURN) } else { size.div_ceil(4) };

            let mut output = lock(&self.output);
            let was_full = output.is_full();
            output.accept(results);
            if was_full {
                self.room.notify_all();
            }
            let output = self.room.wait_while(output, |output| output.is_full() && !output.stopped);
            if output.unwrap_or_else(PoisonError::into_inner).stopped {
                self.room.notify_all();
                return;
            }
        }
    }
}

struct Input<'b, T> {
    /// `None` after the end or a fault.
    blocks: Option<Blocks<'b, T>>,
    queue: VecDeque<T>,
    read: usize,
    expected: Option<usize>,
    error: Option<Error>,
}

impl<T> Input<'_, T> {
    fn refill(&mut self) {
        while let Some(blocks) = self.blocks.as_mut().filter(|_| self.queue.is_empty()) {
            match blocks.next() {
                Some(Ok(block)) => (self.queue, self.expected) = (block.items.into(), block.expected),
                end => (self.blocks, self.error) = (None, end.and_then(Result::err)),
            }
        }
    }

    fn take(&mut self, most: usize) -> Vec<(T, Place)> {
        self.refill();
        let (first, last, expected) = (self.read + 1, self.read + self.queue.len(), self.expected);
        // The last items go singly, in case they are slow ones.
        let count = most.min(self.queue.len().div_ceil(8));
        self.read += count;
        let places = (first..).map(|number| Place { number, expected, ends_block: number == last });
        self.queue.drain(..count).zip(places).collect()
    }
}

struct Output<'d, R> {
    deliver: Deliver<'d, R>,
    footprint: fn(&R) -> usize,
    /// Runs of results, by the number of their first.
    waiting: BTreeMap<usize, Vec<(R, Place)>>,
    bytes: usize,
    next: usize,
    stopped: bool,
    error: Option<Error>,
}

impl<R> Output<'_, R> {
    fn is_full(&self) -> bool {
        self.bytes > MOST_WAITING_BYTES
    }

    fn accept(&mut self, results: Vec<(R, Place)>) {
        let footprint = self.footprint;
        let bytes = |run: &[(R, Place)]| run.iter().map(|one| size_of_val(one) + footprint(&one.0)).sum::<usize>();
        self.bytes += bytes(&results);
        self.waiting.insert(results[0].1.number, results);
        while !self.stopped
            && let Some(run) = self.waiting.remove(&self.next)
        {
            self.bytes -= bytes(&run);
            self.next += run.len();
            self.error = run.into_iter().try_for_each(|(result, place)| (self.deliver)(result, place)).err();
            self.stopped = self.error.is_some();
        }
    }
}

struct OnPanic<F: Fn()>(F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            self.0();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

    use super::*;

    #[test]
    fn results_keep_their_order_and_work_never_runs_far_ahead() {
        let (delivered, lead) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let mut results = Vec::new();
        let mut deliver = |result, _| {
            results.push(result);
            delivered.fetch_add(1, SeqCst);
            Ok(())
        };
        let blocks = (0..500).map(|block| Ok(Block { items: (block * 10..block * 10 + 10).collect(), expected: None }));
        let work = |item: usize, number: usize| {
            if item == 5 {
                thread::sleep(Duration::from_millis(50));
            }
            lead.fetch_max(number - delivered.load(SeqCst), SeqCst);
            item
        };
        let blocks = Box::new(blocks.chain([Err(Error::new("bad line"))]));
        let error = run(blocks, NonZero::new(4), &work, |_| 1 << 20, &mut deliver);
        assert_eq!(error.unwrap_err().to_string(), "bad line");
        assert!(results.into_iter().eq(0..5000));
        assert!(lead.into_inner() <= (MOST_WAITING_BYTES >> 20) + 4 * 10);
    }
}
