//! Writes the words and comments out, and lines up the comments that end neighbouring lines.

use crate::WIDTH;
use crate::indent::after;
use crate::words::Word;

/// The least space between code and its comment.
const MARGIN: usize = 2;
/// Comments are lined up across at most this many lines that have none.
const REACH: usize = 4;

#[derive(Default)]
struct Line<'s> {
    code: String,
    /// The `--` comment after the code.
    remark: Option<&'s str>,
}

pub(crate) fn print(words: &[Word]) -> String {
    let mut lines = lines(words);
    let remarked: Vec<usize> = (0..lines.len()).filter(|&index| lines[index].remark.is_some()).collect();
    let are_near = |&upper: &usize, &lower: &usize| {
        lower - upper <= REACH + 1 && lines[upper..lower].iter().all(|line| !line.code.is_empty())
    };
    for block in remarked.chunk_by(are_near).collect::<Vec<_>>() {
        let column = block.iter().map(|&index| after(0, &lines[index].code)).max().unwrap_or(0) + MARGIN;
        for &index in block {
            let Line { code, remark } = &mut lines[index];
            let remark = remark.unwrap_or_default();
            let aligned = if after(column, remark) <= WIDTH { column - after(0, code) } else { MARGIN };
            *code += &" ".repeat(aligned);
            *code += remark;
        }
    }
    lines.into_iter().map(|line| line.code).collect::<Vec<_>>().join("\n")
}

fn lines<'s>(words: &[Word<'s>]) -> Vec<Line<'s>> {
    let (mut lines, mut line) = (Vec::new(), Line::default());
    let mut write = |text: &'s str, breaks: usize, indent: usize, spaces: usize| {
        if line.code.is_empty() {
            // Nothing stands before the first line.
        } else if breaks > 0 {
            lines.extend((0..breaks).map(|_| std::mem::take(&mut line)));
            line.code = " ".repeat(indent);
        } else if text.starts_with("--") {
            return line.remark = Some(text);
        } else {
            line.code += &" ".repeat(spaces);
        }
        line.code += text;
    };
    for word in words {
        word.comments.iter().for_each(|comment| write(comment.text, comment.breaks, word.position.comment_indent, 1));
        // The end of the file ends its line, also after a comment.
        write(word.text, word.breaks.max(usize::from(word.text.is_empty())), word.position.indent, word.spaces);
    }
    lines.push(line);
    lines
}
