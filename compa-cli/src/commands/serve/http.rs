//! Reads one request from a connection and answers it, within bounds of size and time.
//!
//! `httparse` parses the head. The sockets are ours, since that is where the bounds are set.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

const MOST_HEADERS: usize = 64;
/// How long the rest of a refused request is read. Closing on unread bytes would lose the answer.
const LINGER: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub(super) head_bytes: usize,
    pub(super) body_bytes: usize,
    /// For the whole request to come, and again for the whole answer to go.
    pub(super) time: Duration,
}

pub(super) struct Request {
    pub(super) method: String,
    pub(super) target: String,
    headers: Vec<(String, String)>,
    pub(super) body: Vec<u8>,
}

impl Request {
    pub(super) fn headers<'r>(&'r self, name: &'r str) -> impl Iterator<Item = &'r str> {
        self.headers.iter().filter(move |header| header.0.eq_ignore_ascii_case(name)).map(|header| header.1.trim())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Status {
    Ok,
    BadRequest,
    Forbidden,
    NotFound,
    Timeout,
    Conflict,
    LengthRequired,
    BodyTooLarge,
    Unprocessable,
    HeadTooLarge,
}

impl Status {
    fn line(self) -> &'static str {
        match self {
            Self::Ok => "200 OK",
            Self::BadRequest => "400 Bad Request",
            Self::Forbidden => "403 Forbidden",
            Self::NotFound => "404 Not Found",
            Self::Timeout => "408 Request Timeout",
            Self::Conflict => "409 Conflict",
            Self::LengthRequired => "411 Length Required",
            Self::BodyTooLarge => "413 Content Too Large",
            Self::Unprocessable => "422 Unprocessable Content",
            Self::HeadTooLarge => "431 Request Header Fields Too Large",
        }
    }

    pub(super) fn because(self, cause: impl ToString) -> Response {
        Response { status: self, kind: "text/plain", body: cause.to_string() }
    }
}

pub(super) struct Response {
    pub(super) status: Status,
    pub(super) kind: &'static str,
    pub(super) body: String,
}

pub(super) type Refusable<T> = Result<T, Response>;

/// `admit` sees the head before any of the body is waited for.
pub(super) fn serve(
    stream: &TcpStream,
    limits: Limits,
    admit: impl Fn(&Request) -> Refusable<()>,
    answer: impl Fn(&Request) -> Response,
) -> io::Result<()> {
    let mut reader = Timed::new(stream, limits.time);
    // A browser opens connections ahead of need, and expects no answer on those that it does not use.
    let mut first = [0];
    reader.read_exact(&mut first)?;
    let request = read(&mut first.chain(reader), limits, admit);
    let (is_whole, wants_body) = (request.is_ok(), !request.as_ref().is_ok_and(|request| request.method == "HEAD"));
    let Response { status, kind, body } = request.map_or_else(|refusal| refusal, |request| answer(&request));
    let (status, length, body) = (status.line(), body.len(), if wants_body { &*body } else { "" });
    let response = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {kind}; charset=utf-8\r\nContent-Length: {length}\r\nConnection: close\r\n\
         Cache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\nCross-Origin-Resource-Policy: same-origin\r\n\
         Content-Security-Policy: frame-ancestors 'none'\r\n\r\n{body}"
    );
    Timed::new(stream, limits.time).write_all(response.as_bytes())?;
    stream.shutdown(Shutdown::Write)?;
    if is_whole { Ok(()) } else { io::copy(&mut Timed::new(stream, LINGER), &mut io::sink()).map(drop) }
}

fn read(reader: &mut impl Read, limits: Limits, admit: impl Fn(&Request) -> Refusable<()>) -> Refusable<Request> {
    let mut request = read_head(reader, limits.head_bytes)?;
    admit(&request)?;
    if request.headers("Transfer-Encoding").next().is_some() {
        return Err(Status::LengthRequired.because("a request must state its length"));
    }
    let length = match request.headers("Content-Length").map(str::parse::<u64>).collect::<Vec<_>>()[..] {
        [] => 0,
        [Ok(length)] if length <= limits.body_bytes as u64 => length as usize,
        [Ok(_)] => {
            let most = limits.body_bytes >> 20;
            return Err(Status::BodyTooLarge.because(format_args!("that is more than the limit of {most} MiB")));
        }
        _ => return Err(Status::BadRequest.because("Content-Length must be one number")),
    };
    let received = request.body.len().min(length);
    request.body.resize(length, 0);
    reader.read_exact(&mut request.body[received..]).map_err(broken)?;
    Ok(request)
}

/// The body is what has come with the head.
fn read_head(reader: &mut impl Read, most: usize) -> Refusable<Request> {
    let (mut buffer, mut filled) = (vec![0; most], 0);
    while filled < most {
        filled += match reader.read(&mut buffer[filled..]).map_err(broken)? {
            0 => return Err(broken(ErrorKind::UnexpectedEof.into())),
            more => more,
        };
        let mut headers = [httparse::EMPTY_HEADER; MOST_HEADERS];
        let mut head = httparse::Request::new(&mut headers);
        match head.parse(&buffer[..filled]) {
            Ok(httparse::Status::Partial) => {}
            Ok(httparse::Status::Complete(length)) => {
                let pair = |own: &httparse::Header| (own.name.to_owned(), String::from_utf8_lossy(own.value).into());
                let [method, target] = [head.method, head.path].map(|part| part.unwrap_or_default().to_owned());
                let headers = head.headers.iter().map(pair).collect();
                return Ok(Request { method, target, headers, body: buffer[length..filled].to_vec() });
            }
            Err(httparse::Error::TooManyHeaders) => break,
            Err(error) => return Err(Status::BadRequest.because(error)),
        }
    }
    Err(Status::HeadTooLarge.because("the head of the request is too large"))
}

fn broken(error: io::Error) -> Response {
    match error.kind() {
        ErrorKind::TimedOut | ErrorKind::WouldBlock => Status::Timeout.because("the request took too long to come"),
        _ => Status::BadRequest.because("the request broke off"),
    }
}

/// A connection with one deadline for all its reads or writes, so that a trickle of bytes cannot hold it.
struct Timed<'s> {
    stream: &'s TcpStream,
    deadline: Instant,
}

impl<'s> Timed<'s> {
    fn new(stream: &'s TcpStream, time: Duration) -> Self {
        Self { stream, deadline: Instant::now() + time }
    }

    fn time_left(&self) -> io::Result<Option<Duration>> {
        let left = self.deadline.saturating_duration_since(Instant::now());
        if left.is_zero() { Err(ErrorKind::TimedOut.into()) } else { Ok(Some(left)) }
    }
}

impl Read for Timed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            self.stream.set_read_timeout(self.time_left()?)?;
            match self.stream.read(buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                outcome => return outcome,
            }
        }
    }
}

impl Write for Timed<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.set_write_timeout(self.time_left()?)?;
        self.stream.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::net::{Ipv4Addr, TcpListener};
    use std::thread;

    use super::*;

    /// Serves one connection to `client`, and gives how that ended.
    fn exchange(answer: &str, client: impl FnOnce(&TcpStream) + Send) -> (io::Result<()>, TcpStream) {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let near = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
        let limits = Limits { head_bytes: 1 << 20, body_bytes: 1 << 20, time: Duration::from_millis(50) };
        let outcome = thread::scope(|scope| {
            scope.spawn(|| client(&near));
            serve(&listener.accept().unwrap().0, limits, |_| Ok(()), |_| Status::Ok.because(answer))
        });
        (outcome, near)
    }

    #[test]
    fn a_request_that_trickles_or_stalls_is_given_up() {
        for start in ["GET / HTTP/1.1\r\nName: ", "POST / HTTP/1.1\r\nContent-Length: 999999\r\n\r\n"] {
            let trickle = |mut stream: &TcpStream| {
                stream.write_all(start.as_bytes()).unwrap();
                stream.set_read_timeout(Some(Duration::from_millis(5))).unwrap();
                while stream.peek(&mut [0]).is_err() && stream.write_all(b"a").is_ok() {}
                let mut answer = [0; 12];
                // If even the first byte was late, the connection has been closed without a word.
                assert!(stream.read_exact(&mut answer).is_err() || answer == *b"HTTP/1.1 408");
                let _ = stream.shutdown(Shutdown::Write);
            };
            drop(exchange("", trickle));
        }
        let (outcome, silent) = exchange("", |_| {});
        assert!(outcome.is_err() && io::read_to_string(silent).unwrap().is_empty());
    }

    #[test]
    fn an_answer_that_nobody_reads_is_given_up() {
        let (outcome, _) =
            exchange(&"a".repeat(64 << 20), |mut stream| stream.write_all(b"GET / HTTP/1.1\r\n\r\n").unwrap());
        assert!(matches!(outcome.unwrap_err().kind(), ErrorKind::TimedOut | ErrorKind::WouldBlock));
    }
}
