//! The text of a term, such as `[Case = Dat] indirect object of {head} | goes with {head}`.

/// The terms that every grammar has, each with the wording that counts where the grammar's own do not.
pub const STANDARD_TERMS: [(&str, &str); 5] = [
    ("heading", "{lemma}"),
    ("form", "{upos?} {values?}"),
    ("function", "{role}"),
    ("role", "{relation} of {head} | {relation}"),
    ("agrees", "[relation = amod*, det*, nummod*, nsubj*] [Number == Number of head] {head}"),
];

/// What a wording can ask of any word, besides its terms, features, fields and params.
pub const PROPERTIES: [&str; 6] = ["lemma", "upos", "relation", "category", "path", "values"];

/// The name of the word that is described.
pub const THIS: &str = "this";
/// The step from a word to its head.
pub const HEAD: &str = "head";

/// Alternatives, of which the first counts whose holes can be filled and whose tests hold.
#[derive(Debug, Default)]
pub struct Wording(pub Vec<Vec<Piece>>);

/// A part of one alternative.
#[derive(Debug)]
pub enum Piece {
    /// Words to print.
    Text(String),
    /// `{query}`.
    Hole(Query),
    /// `{query?}`.
    OptionalHole(Query),
    /// `[query]`, with its comparison.
    If(Query, Comparison),
    /// `[not query]`, with its comparison.
    Unless(Query, Comparison),
}

/// `Case`, `Case of head` or `head.cop`.
#[derive(Debug)]
pub struct Query {
    /// What is asked of the word, if not the word itself.
    pub name: Option<String>,
    /// `this`, `head` or a term, and then steps to a head or to a dependent. It is empty for the word itself.
    pub word: Vec<String>,
}

/// What a test asks of a value.
#[derive(Debug)]
pub enum Comparison {
    /// Only that there is one.
    Exists,
    /// `= a, b*, *c`.
    Matches(Vec<String>),
    /// `== query`.
    Equals(Query),
}

impl Wording {
    /// Reads a wording, or says what is wrong with it.
    pub fn parse(mut rest: &str) -> Result<Self, String> {
        let (mut alternatives, mut pieces, mut text) = (Vec::new(), Vec::new(), String::new());
        let flush = |text: &mut String| (!text.is_empty()).then(|| Piece::Text(std::mem::take(text)));
        while let Some(letter) = take(&mut rest) {
            match letter {
                '\\' => text.push(take(&mut rest).ok_or("a backslash ends the text")?),
                '|' => {
                    pieces.extend(flush(&mut text));
                    alternatives.push(std::mem::take(&mut pieces));
                }
                '{' => pieces.extend(flush(&mut text).into_iter().chain([hole(enclosed(&mut rest, '{', '}')?)?])),
                '[' => pieces.extend(flush(&mut text).into_iter().chain([test(enclosed(&mut rest, '[', ']')?)?])),
                '}' | ']' => return Err(format!("a `{letter}` closes nothing; write `\\\\{letter}` to print it")),
                _ if letter.is_whitespace() => text.extend((!text.ends_with(' ')).then_some(' ')),
                _ => text.push(letter),
            }
        }
        pieces.extend(flush(&mut text));
        alternatives.push(pieces);
        Ok(Self(alternatives))
    }

    /// All that it asks.
    pub fn queries(&self) -> impl Iterator<Item = &Query> {
        let queries = self.0.iter().flatten().flat_map(|piece| match piece {
            Piece::Text(_) => [None, None],
            Piece::If(query, Comparison::Equals(other)) | Piece::Unless(query, Comparison::Equals(other)) => {
                [Some(query), Some(other)]
            }
            Piece::Hole(query) | Piece::OptionalHole(query) | Piece::If(query, _) | Piece::Unless(query, _) => {
                [Some(query), None]
            }
        });
        queries.flatten()
    }
}

/// A field's name as wordings write it: without parentheses, and with single spaces.
pub fn plain_path(path: &str) -> String {
    path.replace(['(', ')'], "").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn take(text: &mut &str) -> Option<char> {
    let letter = text.chars().next()?;
    *text = &text[letter.len_utf8()..];
    Some(letter)
}

/// What stands before the matching bracket. A feature such as `Number[psor]` has brackets of its own.
fn enclosed<'t>(text: &mut &'t str, open: char, close: char) -> Result<&'t str, String> {
    let mut depth = 1_usize;
    let end = text.find(|letter| {
        depth = depth + usize::from(letter == open) - usize::from(letter == close);
        depth == 0
    });
    let (inside, after) = text.split_at(end.ok_or_else(|| format!("a `{open}` is never closed"))?);
    *text = &after[1..];
    Ok(inside.trim())
}

fn hole(text: &str) -> Result<Piece, String> {
    text.strip_suffix('?').map_or_else(|| query(text).map(Piece::Hole), |text| query(text).map(Piece::OptionalHole))
}

fn test(text: &str) -> Result<Piece, String> {
    let negated = text.strip_prefix("not").filter(|rest| rest.starts_with(char::is_whitespace));
    let text = negated.unwrap_or(text);
    let (subject, comparison) = match (text.split_once("=="), text.split_once('=')) {
        (Some((subject, other)), _) => (subject, Comparison::Equals(query(other)?)),
        (_, Some((subject, patterns))) => (subject, Comparison::Matches(patterns.split(',').map(plain_path).collect())),
        _ => (text, Comparison::Exists),
    };
    Ok(if negated.is_some() { Piece::Unless } else { Piece::If }(query(subject)?, comparison))
}

fn query(text: &str) -> Result<Query, String> {
    let text = plain_path(text);
    let (name, word) = match text.rsplit_once(" of ") {
        Some((name, word)) => (Some(name), Some(word)),
        None if text.contains('.') || text == THIS || text == HEAD => (None, Some(&*text)),
        None => (Some(&*text), None),
    };
    let word: Vec<_> = word.iter().flat_map(|word| word.split('.')).map(str::to_owned).collect();
    if text.is_empty() {
        return Err("a pair of brackets names nothing".to_owned());
    }
    if text.contains(['=', '|', '{', '}', '?']) || word.iter().any(|step| step.is_empty() || step.contains(' ')) {
        return Err(format!("`{text}` is not like `Case`, `Case of head` or `head.cop`"));
    }
    Ok(Query { name: name.map(str::to_owned), word })
}
