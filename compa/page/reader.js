// The text with its notes and arcs: what is chosen, what is pointed at, and what that lights up.

/** @import { Place, Sentence, Word } from "./types.js" */
import { drawArcs } from "./arcs.js";
import { announce, byId, element, fill, onKeys, part } from "./dom.js";
import { writeNote } from "./note.js";
import { Paragraphs, setSentence } from "./text.js";
import { keepVocabulary } from "./vocabulary.js";
import { contrast } from "./wording.js";

/** The note outlasts the pointer by so many milliseconds, so that it does not flicker between two words. */
const LINGER = 200;

/** @typedef {{ sentence: Sentence, node: HTMLElement, opensBlock: boolean, arcs?: HTMLElement }} Shown */

export class Reader {
  /** @type {Shown[]} */
  #shown = [];
  #paragraphs = new Paragraphs();
  /** @type {Place | undefined} The word that the note is about. */
  #noted;
  /** @type {{ sentence: number, words: Map<number, Word> }} What the last correction changed, as it was before. */
  #earlier = { sentence: -1, words: new Map() };
  /** @type {Element[]} */
  #lit = [];
  #lingering = 0;
  /** Whether the chosen word was reached in its row, and not in the text. */
  #isAmongArcs = false;
  #text = part("text");
  #isTechnical;
  #refreshVocabulary = keepVocabulary(() => this.sentences);

  /** @type {Place | undefined} The word that was last clicked or tabbed to. */
  chosen;
  /** @type {((place: Place) => boolean) | undefined} It may take a click on a word for itself. */
  intercept;
  /** Called when the note has been written anew. */
  onNote = () => {};
  /** What Enter does on a word. */
  onEnter = () => this.toggleArcs();

  /** @param {boolean} isTechnical Whether to show Universal Dependencies beside the school terms. */
  constructor(isTechnical) {
    this.#isTechnical = isTechnical;
    this.#followPointer();
    this.#followKeys();
    part("open-arcs").addEventListener("click", () => this.toggleArcs());
    part("close-note").addEventListener("click", () => this.#dismiss());
    part("next-doubt").addEventListener("click", () => this.goToDoubt(1));
    const marks = byId("mark-doubts", HTMLInputElement);
    marks.addEventListener("change", () => document.body.classList.toggle("unmarked", !marks.checked));
  }

  get sentences() {
    return this.#shown.map((shown) => shown.sentence);
  }

  get length() {
    return this.#shown.length;
  }

  /** @param {number} index */
  sentence(index) {
    return this.#shown[index].sentence;
  }

  /** @param {Place} place */
  word(place) {
    return this.sentence(place.sentence).words[place.word - 1];
  }

  clear() {
    [this.#shown, this.#paragraphs] = [[], new Paragraphs()];
    this.#earlier = { sentence: -1, words: new Map() };
    this.#text.replaceChildren();
    this.#dismiss();
  }

  /** @param {Sentence[]} sentences */
  append(sentences) {
    for (const sentence of sentences) {
      const before = this.#shown.at(-1)?.sentence;
      const paragraph = this.#paragraphs.take(sentence);
      const opensBlock = !paragraph.isConnected;
      if (sentence.file) this.#text.append(element("h2", "file", sentence.file));
      if (opensBlock) this.#text.append(paragraph);
      const node = setSentence(sentence, before, opensBlock);
      node.dataset.sentence = String(this.#shown.length);
      paragraph.append(node);
      this.#shown.push({ sentence, node, opensBlock });
    }
    this.#refreshVocabulary();
  }

  /**
   * Shows a sentence's new analysis, and marks the words that it changes.
   * @param {number} index
   * @param {Sentence} sentence
   * @returns {number[]} Those words, without punctuation.
   */
  replace(index, sentence) {
    const shown = this.#shown[index];
    const words = changes(shown.sentence.words, sentence.words);
    const node = setSentence(sentence, this.#shown[index - 1]?.sentence, shown.opensBlock);
    node.dataset.sentence = String(index);
    shown.node.replaceWith(node);
    Object.assign(shown, { sentence, node });
    this.#text.querySelectorAll(".changed").forEach((old) => old.classList.remove("changed"));
    this.#earlier = { sentence: index, words };
    this.#setArcs(index, Boolean(shown.arcs));
    if (this.chosen?.sentence === index) this.chosen.word = Math.min(this.chosen.word, sentence.words.length);
    this.show(this.chosen);
    this.#refreshVocabulary();
    return [...words.keys()].filter((number) => !sentence.words[number - 1].mark);
  }

  /**
   * Moves the focus to a word.
   * @param {Place | undefined} place
   */
  go(place, amongArcs = this.#isAmongArcs) {
    if (!place) return;
    const nodes = this.#nodes(place);
    const node = amongArcs ? nodes.at(-1) : nodes[0];
    this.#choose(place);
    node?.focus({ preventScroll: true });
    node?.scrollIntoView({ block: "nearest" });
  }

  /** @param {1 | -1} step */
  goToDoubt(step) {
    const next = this.#search(step, (word) => Boolean(word.doubtful), true);
    announce(next ? "" : "No word is doubtful.");
    this.go(next);
    // To judge a word, one needs the lines around it.
    const node = next && this.#nodes(next).find((own) => own === document.activeElement);
    if (node && node.getBoundingClientRect().bottom > 0.7 * innerHeight) node.scrollIntoView({ block: "center" });
  }

  toggleArcs() {
    const place = this.chosen ?? this.#noted;
    if (!place) return;
    const opens = !this.#shown[place.sentence].arcs;
    const hadFocus = this.#text.contains(document.activeElement);
    this.#setArcs(place.sentence, opens);
    this.#choose(place);
    if (opens) this.#shown[place.sentence].arcs?.firstElementChild?.scrollIntoView({ block: "nearest" });
    else if (hadFocus) this.go(place);
  }

  /**
   * Writes a word's note, and lights up its head and the words that agree with it.
   * @param {Place | undefined} place
   */
  show(place) {
    clearTimeout(this.#lingering);
    this.#lit.splice(0).forEach((node) => node.classList.remove("current", "head", "agrees"));
    this.#noted = place;
    const note = part("note");
    note.classList.toggle("idle", !place);
    note.classList.toggle("glancing", Boolean(this.chosen) && !isSamePlace(place, this.chosen));
    if (place) {
      const [{ sentence, arcs }, word] = [this.#shown[place.sentence], this.word(place)];
      const earlier = this.#earlier.sentence === place.sentence ? this.#earlier.words.get(place.word) : undefined;
      fill(part("about"), writeNote(sentence, word, this.#isTechnical, earlier));
      part("open-arcs").setAttribute("aria-pressed", String(Boolean(arcs)));
      this.#light("current", [...this.#nodes(place), ...(arcs?.querySelectorAll(`[data-arc="${place.word}"]`) ?? [])]);
      this.#light("head", this.#nodes({ ...place, word: word.head }));
      this.#light(
        "agrees",
        (word.agrees ?? []).flatMap((number) => this.#nodes({ ...place, word: number })),
      );
    }
    this.onNote();
  }

  /**
   * Points out one word and no other, as a possible head.
   * @param {Place | undefined} place
   */
  propose(place) {
    this.#text.querySelectorAll(".proposed").forEach((node) => node.classList.remove("proposed"));
    if (place) this.#nodes(place).forEach((node) => node.classList.add("proposed"));
  }

  /** @param {Place} place */
  #choose(place) {
    this.chosen = place;
    this.show(place);
  }

  #dismiss() {
    this.chosen = undefined;
    this.show(undefined);
  }

  /**
   * @param {string} style
   * @param {Element[]} nodes
   */
  #light(style, nodes) {
    nodes.forEach((node) => node.classList.add(style));
    this.#lit.push(...nodes);
  }

  /**
   * A word's element in the text, and that among the arcs if they are open.
   * @param {Place} place
   */
  #nodes(place) {
    const { node, arcs } = this.#shown[place.sentence];
    const found = [node, arcs].map((parent) => parent?.querySelector(`[data-word="${place.word}"]`));
    return found.filter((word) => word instanceof HTMLElement);
  }

  /**
   * @param {number} index
   * @param {boolean} isOpen
   */
  #setArcs(index, isOpen) {
    const shown = this.#shown[index];
    const close = () => {
      this.#setArcs(index, false);
      this.go(this.chosen?.sentence === index ? this.chosen : this.#firstWord(index));
    };
    shown.arcs?.remove();
    shown.arcs = isOpen ? drawArcs(shown.sentence, this.#isTechnical, close) : undefined;
    if (shown.arcs) {
      shown.arcs.dataset.sentence = String(index);
      shown.node.after(shown.arcs);
    }
    for (const word of this.#earlier.sentence === index ? this.#earlier.words.keys() : []) {
      this.#nodes({ sentence: index, word }).forEach((node) => node.classList.add("changed"));
    }
  }

  /** @param {number} index */
  #firstWord(index) {
    const word = (this.#shown[index]?.sentence.words.findIndex((own) => !own.mark) ?? -1) + 1;
    return word ? { sentence: index, word } : undefined;
  }

  /**
   * The nearest fitting word after or before the chosen one.
   * @param {1 | -1} step
   * @param {(word: Word, sentence: number) => boolean} fits
   * @param {boolean} wraps
   */
  #search(step, fits, wraps) {
    const start = this.chosen ?? { sentence: 0, word: 0 };
    for (let passed = 0; passed <= this.length && this.length; passed++) {
      const reached = start.sentence + step * passed;
      const sentence = (reached + this.length) % this.length;
      if (sentence !== reached && !wraps) break;
      const numbers = this.sentence(sentence).words.flatMap((word, index) => (fits(word, sentence) ? [index + 1] : []));
      const word = numbers.filter((number) => passed > 0 || (number - start.word) * step > 0).at(step > 0 ? 0 : -1);
      if (word) return { sentence, word };
    }
    return undefined;
  }

  #followPointer() {
    const text = this.#text;
    const leave = () => {
      clearTimeout(this.#lingering);
      if (this.chosen && !isSamePlace(this.chosen, this.#noted)) {
        this.#lingering = setTimeout(() => this.show(this.chosen), LINGER);
      }
    };
    // Not `pointerover`, which also comes when the keyboard scrolls the text under a pointer at rest.
    text.addEventListener("pointermove", (event) => {
      const place = placeOf(event.target);
      if (event.pointerType === "touch" || this.intercept) return;
      if (!place) leave();
      else if (isSamePlace(place, this.#noted)) clearTimeout(this.#lingering);
      else this.show(place);
    });
    text.addEventListener("pointerleave", leave);
    text.addEventListener("mousedown", (event) => {
      const place = placeOf(event.target);
      // The second click of two would select the word's letters.
      if (place && (this.intercept?.(place) || event.detail === 2)) event.preventDefault();
    });
    text.addEventListener("click", (event) => {
      if (event.target === document.activeElement) this.go(placeOf(event.target));
    });
    text.addEventListener("dblclick", (event) => placeOf(event.target) && this.toggleArcs());
    text.addEventListener("focusin", (event) => {
      const place = placeOf(event.target);
      if (!place) return;
      this.#isAmongArcs = event.target instanceof Element && Boolean(event.target.closest(".arcs"));
      this.#choose(place);
    });
  }

  #followKeys() {
    /** @type {(step: 1 | -1) => void} */
    const toWord = (step) => this.go(this.#search(step, (word) => !word.mark, false));
    /** @type {(step: 1 | -1) => void} */
    const toSentence = (step) => {
      const other = this.#search(step, (word, sentence) => !word.mark && sentence !== this.chosen?.sentence, false);
      this.go(other && this.#firstWord(other.sentence));
    };
    /** @type {(step: 1 | -1) => void} */
    const vertically = (step) => (document.activeElement?.closest(".arcs") ? toWord(step) : toSentence(step));
    /** @type {Record<string, () => void>} */
    const moves = {
      ArrowRight: () => toWord(1),
      ArrowLeft: () => toWord(-1),
      ArrowDown: () => vertically(1),
      ArrowUp: () => vertically(-1),
      Enter: () => this.onEnter(),
    };
    this.#text.addEventListener("keydown", (event) => {
      if (!moves[event.key] || !placeOf(event.target) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      moves[event.key]();
    });
    onKeys({
      n: () => this.goToDoubt(1),
      N: () => this.goToDoubt(-1),
      a: () => this.toggleArcs(),
      Escape: () => (part("note").contains(document.activeElement) ? this.go(this.chosen) : this.#dismiss()),
    });
  }
}

/**
 * @param {EventTarget | null} target
 * @returns {Place | undefined}
 */
function placeOf(target) {
  if (!(target instanceof HTMLElement) || !target.dataset.word) return undefined;
  const sentence = target.closest("[data-sentence]")?.getAttribute("data-sentence");
  return { sentence: Number(sentence), word: Number(target.dataset.word) };
}

/**
 * @param {Place | undefined} one
 * @param {Place | undefined} other
 */
export function isSamePlace(one, other) {
  return one?.sentence === other?.sentence && one?.word === other?.word;
}

/**
 * The earlier state of each word that differs, by its new number. A token may have been divided in another way.
 * @param {Word[]} before
 * @param {Word[]} after
 */
function changes(before, after) {
  const grown = after.length - before.length;
  const divided = grown ? after.findIndex((word, index) => word.form !== before[index]?.form) + 1 : Infinity;
  /** @type {Map<number, Word>} */
  const changed = new Map();
  after.forEach((word, index) => {
    const old = before[index < divided ? index : Math.max(index - grown, divided - 1)];
    const renumbered = { ...old, head: old.head > divided ? Math.max(old.head + grown, divided) : old.head };
    if (contrast(renumbered, word, after)) changed.set(index + 1, renumbered);
  });
  return changed;
}
