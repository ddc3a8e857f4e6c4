// The note in the margin: all that is known of one word.

/** @import { Column, Sentence, Word } from "./types.js" */
/** @import { Child } from "./dom.js" */
import { element } from "./dom.js";
import { contrast, entryOf, roleOf, tagsOf } from "./wording.js";

/**
 * @param {Sentence} sentence
 * @param {Word} word
 * @param {boolean} isTechnical
 * @param {Word | undefined} earlier What it was before the last correction, if that changed it.
 * @returns {Child[]}
 */
export function writeNote(sentence, word, isTechnical, earlier) {
  const facts = element("dl", "");
  /** @type {(label: string, ...content: Child[]) => void} */
  const fact = (label, ...content) => facts.append(element("dt", "", label), element("dd", "", ...content));
  /** @type {(numbers: number[], style: string) => Child[]} */
  const named = (numbers, style) =>
    numbers.flatMap((number, index) => [index > 0 && ", ", element("i", style, sentence.words[number - 1].form)]);

  if (word.parsing) fact("Form", word.parsing);
  fact("Function", roleOf(word));
  if (word.head) fact("Head", ...named([word.head], "head"));
  if (word.agrees) fact("Agreement", ...named(word.agrees, "agrees"));
  if (isTechnical) fact("Tags", element("code", "", `${word.relation} · ${tagsOf(word)}`));

  /** @type {(style: string, ...content: Child[]) => Child} */
  const remark = (style, ...content) => element("p", `remark ${style}`, ...content);
  const chance = word.confidence === undefined ? "" : ` (${Math.round(word.confidence * 100)}% sure)`;
  const place = [word.citation, isTechnical && sentence.id && `sentence ${sentence.id}`].filter(Boolean).join(" · ");
  return [
    element("h2", "", element("span", "", word.form), " ", element("small", "", place)),
    !word.mark && element("p", "", entryOf(word)),
    facts,
    earlier && remark("of-change", "Changed. It was: ", contrast(earlier, word, sentence.words), "."),
    word.corrected && remark("of-correction", `Corrected: ${nameColumns(word.corrected)}.`),
    word.given && isTechnical && remark("", `Given by the file: ${nameColumns(word.given)}.`),
    word.guessed && remark("of-doubt", "Not in the lexicon: guessed from its ending."),
    word.doubtful && !word.guessed && remark("of-doubt", `Doubtful: its head or function may be wrong${chance}.`),
    sentence.failure && remark("of-failure", sentence.failure),
  ];
}

/** @param {Column[]} columns */
function nameColumns(columns) {
  const names = columns.map((column) => (column === "Head" ? "head" : column === "Deprel" ? "relation" : "reading"));
  return [...new Set(names)].join(", ");
}
