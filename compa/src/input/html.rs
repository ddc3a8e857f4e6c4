//! Turns a web page into the running text that a browser would show, without its links to other places.
//!
//! Real pages leave elements and quotation marks unclosed, so no tree is built: a tag only breaks a line or a paragraph,
//! or switches something on or off.

use std::mem;

use super::markup::{entity, reference};

const BLOCKS: &str = "address article aside blockquote body center dd div dl dt figure footer h1 h2 h3 h4 h5 h6 header \
                      hr main nav ol p pre section table tr ul";
/// The elements whose content is no text of the page.
const HIDDEN: [&str; 9] = ["title", "script", "style", "nav", "footer", "select", "textarea", "template", "svg"];
/// Of a tag, and of a line of links, only so many bytes are kept.
const MOST_KEPT: usize = 1 << 14;

#[derive(Default)]
pub(super) struct Html {
    /// What has come since a `<`.
    tag: Option<String>,
    /// The element whose end is awaited.
    hidden: Option<&'static str>,
    is_in_link: bool,
    is_preformatted: bool,
    /// The start of a line that has had no word outside links.
    links: String,
    line_has_text: bool,
    is_after_space: bool,
    text: String,
}

impl Html {
    /// The text in the next piece of a page.
    pub(super) fn text(&mut self, mut piece: &str, is_last: bool) -> String {
        while let Some(sign) = piece.chars().next() {
            let mut length = sign.len_utf8();
            match self.tag.take() {
                Some(tag) if tag.is_empty() && !sign.is_ascii_alphabetic() && !"/!?".contains(sign) => {
                    self.show('<');
                    length = 0;
                }
                Some(tag) if sign == '<' && !self.is_comment(&tag) => self.tag = Some(String::new()),
                Some(tag) if sign == '>' && (!self.is_comment(&tag) || tag.ends_with("--")) => self.obey(&tag),
                Some(mut tag) => {
                    if tag.len() > MOST_KEPT {
                        // The start names it, and the end may close a comment.
                        tag.drain(tag.floor_char_boundary(MOST_KEPT / 2)..tag.floor_char_boundary(tag.len() - 2));
                    }
                    tag.push(sign);
                    self.tag = Some(tag);
                }
                None if sign == '<' => self.tag = Some(String::new()),
                None => match character_reference(piece) {
                    Some((written, text)) => {
                        text.chars().for_each(|sign| self.show(sign));
                        length = written;
                    }
                    None => self.show(sign),
                },
            }
            piece = &piece[length..];
        }
        if is_last {
            self.end_line("\n\n");
        }
        mem::take(&mut self.text)
    }

    fn is_comment(&self, tag: &str) -> bool {
        tag.starts_with("!--") && self.hidden != Some("script")
    }

    fn obey(&mut self, tag: &str) {
        let tag = tag.to_ascii_lowercase();
        let (opens, name) = (!tag.starts_with('/'), tag.trim_start_matches('/'));
        let name = name.split(|sign: char| !sign.is_ascii_alphanumeric()).next().unwrap_or("");
        if let Some(hidden) = self.hidden {
            let is_over = name == hidden && !opens || hidden != "script" && ["head", "body"].contains(&name);
            self.hidden = self.hidden.filter(|_| !is_over);
            return;
        }
        self.hidden = HIDDEN.into_iter().find(|&hidden| hidden == name && opens && !tag.ends_with('/'));
        match name {
            "a" => self.is_in_link = opens && tag.contains("href"),
            "br" | "li" => self.end_line("\n"),
            "td" | "th" => "\u{a0}\u{a0}\u{a0}".chars().for_each(|sign| self.show(sign)),
            _ if BLOCKS.split(' ').any(|block| block == name) => {
                self.is_preformatted = if name == "pre" { opens } else { self.is_preformatted };
                self.is_in_link = false;
                self.end_line("\n\n");
            }
            _ => {}
        }
    }

    fn show(&mut self, sign: char) {
        let is_space = sign.is_ascii_whitespace() && !self.is_preformatted;
        if self.hidden.is_some() || mem::replace(&mut self.is_after_space, is_space) && is_space {
            return;
        }
        if sign == '\n' && !is_space {
            return self.end_line("\n");
        }
        self.line_has_text |= sign.is_alphanumeric() && !self.is_in_link || self.links.len() > MOST_KEPT;
        self.links.push(if is_space { ' ' } else { sign });
        if self.line_has_text {
            self.text.extend(self.links.drain(..));
        }
    }

    fn end_line(&mut self, end: &str) {
        self.links.clear();
        self.line_has_text = false;
        self.text += end;
    }
}

/// The length and the text of a reference at the start of `text`. Browsers do without its semicolon.
fn character_reference(text: &str) -> Option<(usize, String)> {
    if let Some(name) = reference(text) {
        return Some((name.len() + 2, entity(name)?));
    }
    let rest = text.strip_prefix('&')?;
    let length = rest.bytes().take(10).take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'#').count();
    let name = if rest.starts_with("nbsp") { "nbsp" } else { &rest[..length] };
    Some((name.len() + 1, entity(name).filter(|_| name.len() > 2)?))
}
