// The phrases that several parts of the page use.

/** @import { Reading, Word } from "./types.js" */
import { element } from "./dom.js";

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * What a word does, with the words that it quotes in italics.
 * @param {Word} word
 */
export function roleOf(word) {
  const parts = (word.role ?? [word.relation]).map((text, index) => (index % 2 ? element("i", "", text) : text));
  return element("span", "role", ...parts);
}

/**
 * The heading and the gloss, as a dictionary has them.
 * @param {Reading} reading
 */
export function entryOf(reading) {
  const heading = element("b", "", reading.heading ?? reading.lemma);
  return element(
    "span",
    "entry",
    heading,
    reading.gloss && " ",
    reading.gloss && element("span", "gloss", reading.gloss),
  );
}

/** @param {Reading} reading */
export function tagsOf(reading) {
  return reading.features === "_" ? reading.upos : `${reading.upos} ${reading.features.replaceAll("|", " ")}`;
}

/**
 * @param {Reading} one
 * @param {Reading} other
 */
export function isSameReading(one, other) {
  return one.lemma === other.lemma && one.upos === other.upos && one.features === other.features;
}

/**
 * What `word` is and `other` is not, or nothing if they are alike.
 * @param {Word} word
 * @param {Word} other
 * @param {Word[]} words Those of their sentence.
 */
export function contrast(word, other, words) {
  const isOtherEntry = word.lemma !== other.lemma || word.upos !== other.upos;
  const parsing = word.parsing && (isOtherEntry || word.parsing !== other.parsing) ? word.parsing : tagsOf(word);
  const reading =
    !isSameReading(word, other) && (isOtherEntry ? `${parsing} (${word.heading ?? word.lemma})` : parsing);
  const isMoved = word.head !== other.head || word.relation !== other.relation;
  if (!reading && !isMoved) return undefined;
  const isSameInWords = isMoved && word.role?.join("") === other.role?.join("");
  const head = words[word.head - 1];
  const arc = isSameInWords && ` (${word.relation}${head ? ` of ${head.form}` : ""})`;
  return element("span", "", reading, reading && isMoved && ", ", isMoved && roleOf(word), arc);
}
