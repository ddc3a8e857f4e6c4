//! Work on a thread of its own, whose results Python waits for without the GIL.
//!
//! The waiting thread looks for Ctrl-C, and can leave at once whatever the work is doing. The work has a stack of known
//! size, and a panic in it ends only its thread.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use std::{panic, process, thread};

use compa::{Error, Result};
use pyo3::prelude::*;

use crate::error::{raise, warn};

/// That of a program's main thread, which the library's limits on nesting are made for.
const STACK_BYTES: usize = 8 << 20;
/// How far the work runs ahead of Python.
const READY_RESULTS: usize = 16;
const BETWEEN_SIGNAL_CHECKS: Duration = Duration::from_millis(50);

enum Message<T> {
    Value(T),
    Warning(String),
    End(Result<()>),
}

/// Python's end. Dropping it stops the work.
pub(crate) struct Task<T> {
    /// `None` after the end.
    receiver: Mutex<Option<Receiver<Message<T>>>>,
    cancel: Arc<AtomicBool>,
    /// A fork has none of its parent's threads.
    process: u32,
}

/// The work's end.
pub(crate) struct Outlet<T> {
    sender: SyncSender<Message<T>>,
    pub(crate) cancel: Arc<AtomicBool>,
}

impl<T: Send + 'static> Task<T> {
    pub(crate) fn start(work: impl FnOnce(&Outlet<T>) -> Result<()> + Send + 'static) -> PyResult<Self> {
        let ((sender, receiver), cancel) = (mpsc::sync_channel(READY_RESULTS), Arc::<AtomicBool>::default());
        let outlet = Outlet { sender, cancel: cancel.clone() };
        let run: Box<dyn FnOnce() + Send> = Box::new(move || {
            let ended = panic::catch_unwind(panic::AssertUnwindSafe(|| work(&outlet)));
            let ended = ended.unwrap_or_else(|_| Err(Error::new("compa has a bug: standard error says where")));
            let _ = outlet.sender.send(Message::End(ended));
        });
        thread::Builder::new().stack_size(STACK_BYTES).spawn(run)?;
        Ok(Self { receiver: Mutex::new(Some(receiver)), cancel, process: process::id() })
    }

    /// Does work with one result, and waits for it.
    pub(crate) fn run(py: Python, work: impl FnOnce(&Outlet<T>) -> Result<T> + Send + 'static) -> PyResult<T> {
        let value = Self::start(|outlet| outlet.send(work(outlet)?))?.next(py)?;
        Ok(value.expect("the work ends with a value or an error"))
    }

    /// After an exception there is nothing more, as with a generator.
    fn next(&self, py: Python) -> PyResult<Option<T>> {
        if self.process != process::id() {
            return Err(raise(Error::new("this iterator was started in another process")));
        }
        let next = self.wait(py);
        if !matches!(next, Ok(Some(_))) {
            self.cancel.store(true, Ordering::Relaxed);
            py.detach(|| self.receiver.lock().unwrap_or_else(PoisonError::into_inner).take());
        }
        next
    }

    fn wait(&self, py: Python) -> PyResult<Option<T>> {
        let receive = || match &*self.receiver.lock().unwrap_or_else(PoisonError::into_inner) {
            Some(receiver) => receiver.recv_timeout(BETWEEN_SIGNAL_CHECKS),
            None => Err(RecvTimeoutError::Disconnected),
        };
        loop {
            py.check_signals()?;
            match py.detach(receive) {
                Ok(Message::Value(value)) => return Ok(Some(value)),
                Ok(Message::Warning(message)) => warn(py, &message)?,
                Ok(Message::End(ended)) => return ended.map(|()| None).map_err(raise),
                Err(RecvTimeoutError::Disconnected) => return Ok(None),
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}

impl<T: Send + 'static> Outlet<T> {
    /// It fails once nobody waits.
    pub(crate) fn send(&self, value: T) -> Result<()> {
        self.sender.send(Message::Value(value)).map_err(Error::new)
    }

    /// The same, for the workbench.
    pub(crate) fn offer(&self, value: T) -> ControlFlow<()> {
        self.send(value).map_or(ControlFlow::Break(()), ControlFlow::Continue)
    }

    pub(crate) fn warner(&self) -> impl Fn(&str) + Send + Sync + use<T> {
        let sender = self.sender.clone();
        move |message| _ = sender.send(Message::Warning(message.to_owned()))
    }
}

/// A sentence's JSON and its CoNLL-U.
pub(crate) type Packed = (String, String);

#[derive(IntoPyObject)]
pub(crate) enum Item {
    Line(String),
    Sentence(Packed),
    Document(Vec<Packed>),
}

/// An iterator over the results of a task.
#[pyclass(frozen, module = "compa._native")]
pub(crate) struct Feed(Task<Item>);

impl Feed {
    pub(crate) fn start(work: impl FnOnce(&Outlet<Item>) -> Result<()> + Send + 'static) -> PyResult<Self> {
        Task::start(work).map(Self)
    }
}

#[pymethods]
impl Feed {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&self, py: Python) -> PyResult<Option<Item>> {
        self.0.next(py)
    }
}
