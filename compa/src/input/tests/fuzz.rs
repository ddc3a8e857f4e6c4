//! Fuzzers. `COMPA_FUZZ_SECONDS` makes each go on for that long.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fastrand::Rng;

use super::{InputFormat, LATIN, Vocabulary, file, read, read_with};

const PIECES: &str =
    "\n|\n\n| |    |\t|.|!|:|,|-|«|»|\"|'|[|]|(|<|>|</|/>|&|;|&#|=|0|1|5|10|999999|4294967295|I|V.|M.|ō|\u{ad}|·|Ǆ";

/// Gives a few bytes at each call.
struct Trickle(std::vec::IntoIter<u8>, Rng);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(buffer.iter_mut().take(self.1.usize(1..40)).zip(&mut self.0).map(|(place, byte)| *place = byte).count())
    }
}

/// A damaged file is read or refused, and in the same way however it was saved and in whatever pieces it comes.
fn fuzz(format: InputFormat, sample: &str) {
    let pieces: Vec<_> = PIECES.split('|').chain(sample.split_inclusive([' ', '>', '\n'])).collect();
    let seconds = std::env::var("COMPA_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let began = std::time::Instant::now();
    for seed in (0..).take_while(|&seed| seed < 300 || began.elapsed().as_secs() < seconds) {
        let (mut random, mut text) = (Rng::with_seed(seed), sample.to_owned());
        for _ in 0..random.usize(..12) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + random.usize(..3).pow(random.u32(1..4)));
            text.replace_range(start..end, pieces[random.usize(..pieces.len())]);
        }
        let saved = format!("\u{feff}{}", text.replace('\n', ["\n", "\r\n", "\r"][random.usize(..3)]));
        let bytes: Vec<_> = match random.u8(..3) {
            0 => saved.into_bytes(),
            1 => saved.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => saved.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        };
        let in_pieces = read_with(&LATIN, file(Trickle(bytes.into_iter(), random), format));
        assert_eq!(in_pieces, read(format, &text), "seed {seed}: {text:?}");
    }
}

#[test]
fn damaged_text() {
    let sample = "Cicero: Book I\n\n\n\n\nLIBER I\n\n1 2 3\n\nI. [ 1 ] «Veni!» inquit M. Cato. 2 Exer-\ncitus [3]venit,\n\n\
                  II.i\nEVCL. Arma    5\ncano. STAPH. Abi.\nqui 10\n15\nCaput 4\n <i>The Latin Library</i>\n";
    fuzz(InputFormat::Text, sample);
}

#[test]
fn damaged_tei() {
    let sample = "<?xml version='1.0'?>\n<!DOCTYPE TEI [<!ENTITY r 'rex'>]>\n<TEI><div1 type='book' n='1'><head>De &r;</head>\n\
                  <p><milestone unit='line' n='2'/>C&aelig;sar <note>a</note>exer-<lb break='no'/>citum <choice><sic>a</sic>\
                  <corr>duxit</corr></choice>.</p>\n<l n='5'><abbr>M.<expan>Marcus</expan></abbr></l><l>Abi.</l></div1></TEI>\n";
    fuzz(InputFormat::Tei, sample);
}

#[test]
fn damaged_tess() {
    fuzz(
        InputFormat::Tess,
        "<a. b. 1.1>\tEVCL. Arma vi-\n<a. b. 1.2>\trumque «cano!»\n\n<a. b. 2. 1> inquit M. Cato.\n",
    );
}

#[test]
fn damaged_html() {
    let sample = "<html><title>A</title>\n<script>a<b</script><!-- c -->\n<p><a href=#1>1</a><p>[<a name=1>1</a>] C&aelig;sar\n\
                  venit.<br>Arma&nbsp;&nbsp;&nbsp;5<br>\n<pre>a\nb</pre><table><tr><td>The Latin Library</table>\n";
    fuzz(InputFormat::Html, sample);
}

/// Repeats its text for ever, and counts the bytes.
struct Endless(&'static [u8], Arc<AtomicUsize>);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = self.1.fetch_add(buffer.len(), Relaxed);
        buffer.iter_mut().zip(start..).for_each(|(byte, index)| *byte = self.0[index % self.0.len()]);
        Ok(buffer.len())
    }
}

#[test]
fn readers_stay_near_their_sentences_even_without_line_ends() {
    let words = Vocabulary { grammar: LATIN.grammar().core(), lexicon: LATIN.core().lexicon() };
    for (format, start, sentence) in [
        (InputFormat::Text, "", "Caesar exercitum duxit! "),
        (InputFormat::Tei, "<TEI><p>", "Caesar exercitum duxit! "),
        (InputFormat::Tei, "<TEI>", "<p>Venit!</p>"),
        (InputFormat::Html, "<p>", "Caesar exercitum duxit! "),
        (InputFormat::Tess, "", "<a. 1.1>\tCaesar exercitum duxit!\n"),
    ] {
        let (bytes, mut sentences) = (Arc::new(AtomicUsize::new(0)), 0);
        let input = file(start.as_bytes().chain(Endless(sentence.as_bytes(), bytes.clone())), format);
        for block in input.blocks(words).take_while(|_| bytes.load(Relaxed) < 1 << 20) {
            sentences += block.unwrap().items.len();
        }
        assert!(sentences * sentence.len() > 1 << 19, "{format:?} gave {sentences} sentences");
    }
}
