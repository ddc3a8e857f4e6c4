// What compa tells the page. `compa/src/page/data.rs` writes it, and leaves out what is empty or false.

/**
 * A word as the lexicon takes it.
 * @typedef {object} Reading
 * @property {string} lemma
 * @property {string} upos
 * @property {string} features As in CoNLL-U.
 * @property {string} [heading] The dictionary's heading.
 * @property {string} [gloss]
 * @property {string} [parsing] What form it is, in words.
 * @property {boolean} [guessed]
 */

/** @typedef {"Lemma" | "Upos" | "Feats" | "Head" | "Deprel"} Column */

/**
 * A word in its sentence. Words are numbered from 1, and the root's head is 0.
 * @typedef {object} Use
 * @property {string} form
 * @property {string} [printed] Its letters in the text, where they are not its form.
 * @property {boolean} [joined] No space follows it.
 * @property {"line" | "paragraph"} [starts]
 * @property {string} [citation]
 * @property {boolean} [mark] It is punctuation.
 * @property {number} head
 * @property {string} relation
 * @property {string[]} [role] What it does, in words. Every second part quotes a word of the sentence.
 * @property {number[]} [agrees]
 * @property {boolean} [doubtful]
 * @property {number} [confidence]
 * @property {Column[]} [corrected]
 * @property {Column[]} [given] What the file said, which binds too.
 */

/** @typedef {Reading & Use} Word */

/**
 * @typedef {object} Sentence
 * @property {Word[]} words
 * @property {string} [id]
 * @property {string} [citation]
 * @property {string} [file] The name of the file that it starts, if there are several.
 * @property {string} [speaker]
 * @property {boolean} [heading]
 * @property {string} [failure] Why it has no whole parse.
 */

/**
 * A sentence by its index, and a word by its number.
 * @typedef {{ sentence: number, word: number }} Place
 */

/**
 * @typedef {object} State
 * @property {number} revision It rises with each change.
 * @property {string} target The file that is saved.
 * @property {number} length The number of sentences, whether or not they are parsed yet.
 * @property {boolean} unsaved
 * @property {boolean} can_undo
 * @property {boolean} can_redo
 */

/** @typedef {{ name: string, term: string }} Relation */

/**
 * @typedef {{ kind: "reading", word: number, lemma: string, upos: string, features: string }
 *   | { kind: "division", word: number, forms: string[] }
 *   | { kind: "head", word: number, head: number }
 *   | { kind: "relation", word: number, relation: string }
 *   | { kind: "accept" | "release", word: number }
 *   | { kind: "analysis", rank: number }
 *   | { kind: "release_all" }} Correction
 */

export {};
