//! Takes from the elements of TEI the text that the editor means.

use std::mem;

use super::Tag;
use super::places::Places;
use crate::input::check_length;
use crate::input::passage::Break;
use crate::input::splitter::Splitter;

const MAX_DEPTH: usize = 1000;
/// What is about the text, or was rejected from it.
const LEFT_OUT: &str = "am back bibl castlist certainty del desc facsimile figure front fw gap index interp listapp \
                        listbibl listwit metamark note rdg sourcedoc stage standoff surplus teiheader wit witdetail";
/// Sentences of their own.
const HEADINGS: &str = "argument byline cell closer dateline head item opener salute signed sp text trailer";
/// The elements that hold only other elements, so that white space in them is no space of the text.
const WRAPPERS: [&str; 4] = ["choice", "app", "subst", "rdggrp"];

#[derive(Default)]
pub(super) struct Edition {
    open: Vec<Element>,
    has_root: bool,
    has_edition: bool,
    /// The language that the edition says it is in.
    language: String,
    places: Places,
    word: String,
    /// What has come after the word. A break inside a word may still take it back.
    gap: Gap,
    is_inside_word: bool,
    /// The word is an abbreviation that has lost its full stop. Its expansion may add to it, or start it again.
    is_after_initial: bool,
    /// The text of an abbreviation, which may yet be followed by its expansion.
    abbreviation: Option<String>,
    /// The verse or stanza that has opened since the last word began.
    opened: Option<Break>,
    /// The name of who speaks the next word.
    speaker: String,
}

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Gap {
    #[default]
    None,
    Space,
    Line,
    Paragraph,
    Sentence,
}

struct Element {
    name: String,
    is_left_out: bool,
    /// What it puts at its two ends.
    gap: Gap,
    is_cited: bool,
    is_quoted: bool,
    /// Whether one of its alternatives has been taken.
    has_chosen: bool,
}

impl Edition {
    pub(super) fn is_reading(&self) -> bool {
        self.open.last().is_some_and(|element| !element.is_left_out)
    }

    pub(super) fn open(&mut self, tag: Tag, splitter: &mut Splitter) -> Result<(), String> {
        if self.open.len() >= MAX_DEPTH {
            return Err(format!("the elements are nested more than {MAX_DEPTH} deep"));
        }
        if !mem::replace(&mut self.has_root, true) && tag.name == "html" {
            return Err("it is HTML and not TEI; use --input-format html".to_owned());
        }
        let is_quoted = self.open.last().is_some_and(|parent| parent.is_quoted) || tag.name == "quote";
        let mut element = Element {
            name: String::new(),
            is_left_out: true,
            gap: Gap::None,
            is_cited: false,
            is_quoted,
            has_chosen: false,
        };
        if (self.open.is_empty() || self.is_reading()) && self.takes(&tag) {
            element.is_left_out = false;
            self.obey(&tag, &mut element, splitter)?;
        }
        self.part(element.gap);
        self.open.push(Element { name: tag.name, ..element });
        Ok(())
    }

    pub(super) fn close(&mut self, splitter: &mut Splitter) -> Result<(), String> {
        let Some(element) = self.open.pop() else { return Ok(()) };
        if element.name == "abbr" && !element.is_left_out {
            let text = self.abbreviation.take().unwrap_or_default();
            let is_expanded = self.open.last().is_some_and(|parent| parent.name == "expan");
            let stem = text.strip_suffix('.').filter(|_| is_expanded);
            self.letters(stem.unwrap_or(&text), splitter)?;
            self.is_after_initial = stem.is_some();
        }
        if element.is_cited {
            self.places.leave(element.name.starts_with("div"));
        }
        self.part(element.gap);
        if element.gap >= Gap::Paragraph { self.end_word(splitter) } else { Ok(()) }
    }

    pub(super) fn text(&mut self, text: &str, splitter: &mut Splitter) -> Result<(), String> {
        let is_blank = text.trim().is_empty();
        match (self.open.last(), &mut self.abbreviation) {
            (None, _) if !is_blank => Err("there is text outside the XML; is it --input-format text?".to_owned()),
            (None, _) => Ok(()),
            (Some(element), _) if element.name == "speaker" && element.gap == Gap::Sentence => {
                self.speaker += text;
                check_length(self.speaker.len())
            }
            (Some(element), _) if element.is_left_out || element.name == "abbr" && element.has_chosen => Ok(()),
            (Some(element), _) if is_blank && WRAPPERS.contains(&&*element.name) => Ok(()),
            (_, Some(abbreviation)) => {
                *abbreviation += text;
                check_length(abbreviation.len())
            }
            _ => self.letters(text, splitter),
        }
    }

    pub(super) fn finish(&mut self, splitter: &mut Splitter) -> Result<(), String> {
        match self.open.last() {
            Some(element) => Err(format!("the file ends inside `<{}>`", element.name)),
            None => self.end_word(splitter),
        }
    }

    /// Hands over the word and the gap after it.
    pub(super) fn end_word(&mut self, splitter: &mut Splitter) -> Result<(), String> {
        if !self.word.is_empty() {
            splitter.word(&mem::take(&mut self.word))?;
        }
        match mem::take(&mut self.gap) {
            Gap::None | Gap::Space => {}
            Gap::Line => splitter.break_line(),
            Gap::Paragraph => splitter.end_paragraph(true),
            Gap::Sentence => {
                splitter.end_sentence();
                splitter.start(Break::Paragraph);
            }
        }
        Ok(())
    }

    /// Whether the content of an element is a part of the text.
    fn takes(&mut self, tag: &Tag) -> bool {
        let (name, kind) = (&*tag.name, tag.get("type"));
        // `la` and `lat` are one language.
        let language: String = tag.get("xml:lang").chars().take(2).collect();
        if kind == "edition" {
            (self.has_edition, self.language) = (true, language);
        } else if !(language.is_empty() || self.language.is_empty() || language == self.language) {
            let is_quoted = self.open.last().is_some_and(|parent| parent.is_quoted);
            // An introduction or a heading by the editor. The author's own quotations stay.
            if !is_quoted && (name.starts_with("div") || is_among(name, "p l ab head argument")) {
                return false;
            }
        }
        let is_commentary = ["apparatus", "commentary", "bibliography"].contains(&kind);
        if is_among(name, LEFT_OUT)
            || name.starts_with("div") && (is_commentary || self.has_edition && kind == "translation")
        {
            return false;
        }
        match self.open.last_mut() {
            Some(parent) if parent.name == "choice" => {
                !["sic", "abbr", "orig"].contains(&name) && !mem::replace(&mut parent.has_chosen, true)
            }
            Some(parent) if parent.name == "abbr" && name == "expan" => {
                (parent.has_chosen, self.abbreviation) = (true, None);
                true
            }
            _ => true,
        }
    }

    fn obey(&mut self, tag: &Tag, element: &mut Element, splitter: &mut Splitter) -> Result<(), String> {
        let name = &*tag.name;
        // Old TEI has the editor's reading in an attribute.
        let meant = [("sic", "corr"), ("abbr", "expan"), ("orig", "reg")].into_iter().find(|pair| pair.0 == name);
        if let Some(text) = meant.map(|pair| tag.get(pair.1)).filter(|text| !text.is_empty()) {
            element.is_left_out = true;
            return self.letters(text, splitter);
        }
        let is_frame = ["rend", "type", "n"].iter().any(|key| is_among(tag.get(key), "opener closer dateline salute"));
        match name {
            _ if is_frame || is_among(name, HEADINGS) => element.gap = Gap::Sentence,
            "speaker" | "label" => (element.is_left_out, element.gap) = (true, Gap::Sentence),
            "abbr" => drop(self.abbreviation.get_or_insert_default()),
            "l" => {
                (element.gap, element.is_cited) = (Gap::Line, self.places.enter_verse(tag, element.is_quoted));
                self.opened.get_or_insert(Break::Line);
            }
            "lb" | "pb" | "cb" | "milestone" => self.pass(tag, splitter)?,
            "space" | "s" => element.gap = Gap::Space,
            "quote" | "q" | "said" if self.word.ends_with(['.', ',', ';', ':', '?', '!']) => self.part(Gap::Space),
            "seg" if !tag.get("type").is_empty() => element.is_cited = self.places.enter(tag),
            "lg" if tag.get("type") != "poem" => (element.gap, self.opened) = (Gap::Line, Some(Break::Paragraph)),
            _ if ["p", "ab", "lg"].contains(&name) || name.starts_with("div") => {
                element.gap = if element.is_quoted { Gap::Space } else { Gap::Paragraph };
                element.is_cited = !element.is_quoted && self.places.enter(tag);
            }
            _ => {}
        }
        Ok(())
    }

    /// Passes a milestone, or the break of a line or a page.
    fn pass(&mut self, tag: &Tag, splitter: &mut Splitter) -> Result<(), String> {
        if let Some(text) = self.abbreviation.as_mut().map(mem::take) {
            self.letters(&text, splitter)?;
        }
        match &*tag.name {
            "milestone" => self.places.pass(tag.get("unit"), tag),
            "lb" if self.places.counts_breaks() => self.places.pass("line", tag),
            _ => {}
        }
        if tag.get("break") == "no" || ["worddiv", "inWord"].contains(&tag.get("type")) {
            self.word.truncate(self.word.trim_end_matches(['-', '‐', '\u{ad}', '¬']).len());
            self.gap = if self.gap <= Gap::Line { Gap::None } else { self.gap };
            self.is_inside_word = true;
        } else if tag.name == "lb"
            || tag.get("break") == "yes"
            || self.gap > Gap::None
            || !self.word.ends_with(char::is_alphabetic)
        {
            self.part(Gap::Line);
        }
        Ok(())
    }

    /// Says how the word that begins here stands on the page.
    fn set_word(&mut self, splitter: &mut Splitter) {
        splitter.is_in_heading = self.open.iter().any(|element| element.name == "head");
        self.opened.take().into_iter().for_each(|what| splitter.start(what));
        let speaker = mem::take(&mut self.speaker);
        if !speaker.trim().is_empty() {
            splitter.change_speaker(&speaker.split_whitespace().collect::<Vec<_>>().join(" "));
        }
    }

    fn part(&mut self, gap: Gap) {
        if gap > self.gap && (!self.is_inside_word || gap >= Gap::Paragraph) {
            self.gap = gap;
        }
    }

    fn letters(&mut self, text: &str, splitter: &mut Splitter) -> Result<(), String> {
        for sign in text.chars() {
            if sign.is_whitespace() {
                self.part(if sign == '\n' { Gap::Line } else { Gap::Space });
                continue;
            }
            if self.gap > Gap::None || self.word.is_empty() {
                self.end_word(splitter)?;
                splitter.cite(self.places.cite().as_deref());
                self.set_word(splitter);
            }
            if mem::take(&mut self.is_after_initial) && sign.is_uppercase() {
                self.word.clear();
            }
            self.is_inside_word = false;
            self.word.push(sign);
        }
        check_length(self.word.len())
    }
}

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}
