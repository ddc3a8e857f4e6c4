// Sets sentences as running prose or verse, with their citations.

/** @import { Sentence, Word } from "./types.js" */
import { element } from "./dom.js";

/**
 * Makes an element stand for a word, in the text or among the arcs.
 * @param {HTMLElement} node
 * @param {Word} word
 * @param {number} number
 */
export function asWord(node, word, number) {
  node.dataset.word = String(number);
  node.tabIndex = 0;
  node.classList.toggle("doubtful", Boolean(word.doubtful));
  node.classList.toggle("corrected", Boolean(word.corrected));
  return node;
}

/** A paragraph whose first line has no more words is verse. */
const LONGEST_VERSE = 20;

/** Puts sentences into paragraphs. Until a text has shown that it has any, each sentence is one. */
export class Paragraphs {
  #hasAny = false;
  #words = 0;
  /** @type {HTMLElement | undefined} */
  #last;

  /**
   * The paragraph that the next sentence belongs in, which may be a new and empty one.
   * @param {Sentence} sentence
   */
  take({ words, heading, file }) {
    this.#hasAny = (this.#hasAny && !file) || Boolean(words[0].starts);
    if (!this.#last?.matches("div") || heading || !this.#hasAny || words[0].starts === "paragraph") {
      [this.#last, this.#words] = [heading ? element("h2", "") : element("div", "prose"), 0];
    }
    const line = words.findIndex((word, index) => word.starts === "line" && this.#words + index > 0);
    if (!heading && line >= 0 && this.#words + line <= LONGEST_VERSE) this.#last.className = "verse";
    this.#words += words.length;
    return this.#last;
  }
}

/**
 * @param {Sentence} sentence
 * @param {Sentence | undefined} before
 * @param {boolean} opensBlock
 */
export function setSentence(sentence, before, opensBlock) {
  const node = element("span", "sentence");
  let cited = before?.words.at(-1)?.citation;
  sentence.words.forEach((word, index) => {
    const isFirst = index === 0 && opensBlock;
    if (word.starts && !isFirst) node.append(word.starts === "line" ? element("br", "") : element("span", "gap"));
    if (word.starts || isFirst) node.append(element("span", "outdent"));
    if (word.citation && word.citation !== cited) {
      node.append(citationMark(word.citation, cited, isFirst || Boolean(word.starts), word.starts === "line"));
    }
    cited = word.citation;
    if (index === 0 && sentence.speaker) node.append(element("span", "speaker", sentence.speaker), " ");
    if (index === 0 && sentence.failure && !sentence.heading) node.append(element("span", "crux", "†"));
    const letters = element("span", word.mark ? "mark" : "word", word.printed ?? word.form);
    node.append(word.mark ? letters : asWord(letters, word, index + 1));
    if (!word.joined || index === sentence.words.length - 1) node.append(" ");
  });
  return node;
}

/**
 * As in print, a citation drops the numbers that have not changed, and only every fifth verse shows its own.
 * @param {string} citation
 * @param {string | undefined} before
 * @param {boolean} startsLine
 * @param {boolean} isVerse
 */
function citationMark(citation, before, startsLine, isVerse) {
  const outer = citation.slice(0, citation.lastIndexOf(".") + 1);
  const own = citation.slice(outer.length);
  const goesOn = before !== undefined && before.slice(0, before.lastIndexOf(".") + 1) === outer;
  const isNext = goesOn && Number(own) === Number(before.slice(outer.length)) + 1;
  const mark = element(
    "span",
    startsLine ? "citation margin" : "citation",
    goesOn && (isVerse || !startsLine) ? own : citation,
  );
  mark.classList.toggle("quiet", isVerse && isNext && Number(own) % 5 !== 0);
  return mark;
}
