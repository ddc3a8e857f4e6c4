// Keeps the page in step with the server's text.

/** @import { Reader } from "./reader.js" */
/** @import { Change } from "./server.js" */
/** @import { Correction, Relation, State } from "./types.js" */
import { announce, byId, part } from "./dom.js";
import { call, Outdated, Refused } from "./server.js";
import { counted } from "./wording.js";

export class Session {
  /** @type {State} */
  state = { revision: 0, target: "", length: 0, unsaved: false, can_undo: false, can_redo: false };
  /** @type {Relation[]} */
  relations = [];
  #reader;
  #queue = Promise.resolve();
  #tasks = 0;

  /** @param {Reader} reader */
  constructor(reader) {
    this.#reader = reader;
    addEventListener("beforeunload", (event) => this.state.unsaved && event.preventDefault());
  }

  /**
   * Runs tasks one after the other, so that quick keys act in their order, and shows their errors.
   * @param {() => unknown} task
   */
  run(task) {
    part("text").ariaBusy = String(++this.#tasks > 0);
    this.#queue = this.#queue.then(async () => {
      try {
        await task();
      } catch (error) {
        announce(error instanceof Error ? error.message : String(error), true);
        if (error instanceof Outdated) this.run(() => this.load(true));
      }
      part("text").ariaBusy = String(--this.#tasks > 0);
    });
  }

  /**
   * Fetches the sentences that the page lacks, and goes on until all are parsed.
   * @param {boolean} isAnew
   */
  async load(isAnew) {
    await this.#fetch(isAnew);
    if (this.#lacksSentences) this.run(() => this.load(false));
  }

  get #lacksSentences() {
    return this.#reader.length < this.state.length;
  }

  /** @param {boolean} isAnew */
  async #fetch(isAnew) {
    const answer = await call("text", { from: isAnew ? 0 : this.#reader.length });
    if (!answer) return;
    if (!isAnew && answer.state.revision !== this.state.revision)
      throw new Outdated("Another window has changed the text.");
    if (isAnew) this.#reader.clear();
    if (isAnew && answer.notice) announce(answer.notice, true);
    this.#reader.append(answer.sentences);
    this.relations = answer.relations;
    this.#adopt(answer.state);
  }

  /**
   * @param {number} sentence
   * @param {Correction} correction
   */
  async correct(sentence, correction) {
    const change = await call("correct", { revision: this.state.revision, sentence, correction });
    if (!change) return;
    const own = "word" in correction ? correction.word : 0;
    const others = this.#apply(change).filter((number) => number !== own);
    const names = others.slice(0, 6).map((number) => change.sentence.words[number - 1].form);
    const list = others.length ? `: ${names.join(", ")}${others.length > names.length ? ", …" : "."}` : ".";
    const count = counted(others.length, own ? "other word" : "word").replace(/^0/, "No");
    announce(`${count} changed${list} ${change.sentence.failure ?? ""}`.trim());
    // The word that had the focus is gone, but a list that was opened meanwhile keeps it.
    if (document.activeElement === document.body) this.#reader.go(this.#reader.chosen);
  }

  /** @param {"undo" | "redo"} path */
  async travel(path) {
    if (!this.state[`can_${path}`]) return announce(`There is nothing to ${path}.`);
    const change = await call(path, { revision: this.state.revision });
    if (!change) return;
    const before = this.#reader.sentence(change.index).words;
    const changed = this.#apply(change);
    const touched = change.sentence.words.findIndex(
      (word, at) => String(word.corrected) !== String(before[at]?.corrected),
    );
    const count = counted(changed.length, "word").replace(/^0/, "no");
    announce(`${path === "undo" ? "Undone" : "Redone"}: ${count} changed.`);
    this.#reader.go({ sentence: change.index, word: touched + 1 || changed[0] || 1 });
  }

  /** It waits for a text that is still being parsed. */
  async save() {
    while (this.#lacksSentences) await this.#fetch(false);
    const answer = await call("save", { revision: this.state.revision }).catch((error) => {
      if (!(error instanceof Refused) || !this.state.length) throw error;
      part("download").hidden = false;
      throw new Error(`Not saved: ${error.message}. “Download” gives you the CoNLL-U.`);
    });
    if (answer) this.#adopt(answer.state);
    announce(answer ? `Saved as ${answer.state.target}.` : "Not saved.");
  }

  /**
   * Sends a text to follow the present one, or to take its place.
   * @param {"add" | "open"} path
   * @param {Blob} text
   * @returns {Promise<boolean>} Whether it was taken.
   */
  async send(path, text) {
    const answer = await call(path, text);
    if (!answer) return false;
    const isInStep = path === "add" && answer.state.revision === this.state.revision + 1;
    this.state = answer.state;
    announce("");
    await this.load(!isInStep);
    return true;
  }

  /** @param {Change} change */
  #apply(change) {
    const changed = this.#reader.replace(change.index, change.sentence);
    this.#adopt(change.state);
    return changed;
  }

  /** @param {State} state */
  #adopt(state) {
    this.state = state;
    const sentences = this.#reader.sentences;
    const doubts = sentences.reduce((sum, { words }) => sum + words.filter((word) => word.doubtful).length, 0);
    const progress = `Parsing: ${counted(state.length - sentences.length, "sentence")} to go`;
    part("tally").textContent =
      this.#lacksSentences ? progress : `${counted(sentences.length, "sentence")}, ${doubts} doubtful`;
    part("target").textContent = state.target + (state.unsaved ? " (unsaved)" : "");
    document.title = `${state.unsaved ? "• " : ""}${state.target} – compa`;
    document.body.classList.toggle("empty", !state.length);
    part("handout").hidden = this.#lacksSentences;
    byId("undo", HTMLButtonElement).disabled = !state.can_undo;
    byId("redo", HTMLButtonElement).disabled = !state.can_redo;
    byId("save", HTMLButtonElement).disabled = !state.length;
  }
}
