// What can be done to the chosen word and its sentence.

/** @import { Choice } from "./chooser.js" */
/** @import { Reader } from "./reader.js" */
/** @import { Session } from "./session.js" */
/** @import { Correction, Place } from "./types.js" */
import { Chooser } from "./chooser.js";
import { byId, element, onKeys, part } from "./dom.js";
import { isSamePlace } from "./reader.js";
import { call } from "./server.js";
import { contrast, entryOf, isSameReading, tagsOf } from "./wording.js";

export class Corrections {
  #reader;
  #session;
  #chooser = new Chooser(() => this.#leave());
  /** @type {Place | undefined} The word whose choices are listed. A new list has a new object. */
  #listing;

  /**
   * @param {Reader} reader
   * @param {Session} session
   */
  constructor(reader, session) {
    this.#reader = reader;
    this.#session = session;
    /** @type {[string, string, (place: Place) => unknown][]} */
    const actions = [
      ["reading", "r", (place) => this.#listReadings(place)],
      ["head", "h", (place) => this.#listHeads(place)],
      ["relation", "l", (place) => this.#listRelations(place)],
      ["analyses", "o", (place) => this.#listAnalyses(place)],
      ["accept", "y", (place) => this.#correct(place, { kind: "accept", word: place.word })],
      ["release", "x", (place) => this.#correct(place, { kind: "release", word: place.word })],
      ["release-all", "X", (place) => this.#correct(place, { kind: "release_all" })],
    ];
    for (const [id, key, action] of actions) {
      const control = byId(id, HTMLButtonElement);
      const act = () => reader.chosen && !control.disabled && action({ ...reader.chosen });
      control.addEventListener("click", act);
      onKeys({ [key]: act });
    }
    reader.onEnter = () => part("reading").focus();
    reader.onNote = () => this.#follow();
  }

  #follow() {
    const place = this.#reader.chosen;
    if (!isSamePlace(place, this.#listing)) this.#close();
    part("corrections").hidden = !place;
    if (!place) return;
    const bound = this.#reader.sentence(place.sentence).words.map((word) => Boolean(word.corrected ?? word.given));
    byId("release", HTMLButtonElement).disabled = !bound[place.word - 1];
    byId("release-all", HTMLButtonElement).disabled = !bound.includes(true);
  }

  /**
   * @param {Place} place
   * @param {string} title
   */
  #open(place, title) {
    this.#close();
    this.#reader.show(place);
    this.#listing = place;
    this.#chooser.open(title);
    // While a list is open, the pointer does not change the note.
    this.#reader.intercept = () => false;
  }

  #close() {
    [this.#listing, this.#reader.intercept] = [undefined, undefined];
    this.#chooser.close();
    this.#reader.propose(undefined);
  }

  #leave() {
    this.#close();
    this.#reader.go(this.#reader.chosen);
  }

  /**
   * @param {Place} place
   * @param {Correction} correction
   */
  #correct(place, correction) {
    this.#leave();
    this.#session.run(() => this.#session.correct(place.sentence, correction));
  }

  /**
   * Opens a list whose choices the server has.
   * @param {Place} place
   * @param {string} title
   * @param {(revision: number) => Promise<Parameters<Chooser["offer"]>>} fetchChoices
   */
  #openLater(place, title, fetchChoices) {
    this.#open(place, title);
    this.#session.run(async () => {
      const choices = await fetchChoices(this.#session.state.revision);
      if (this.#listing === place) this.#chooser.offer(...choices);
    });
  }

  /** @param {Place} place */
  #listReadings(place) {
    this.#openLater(place, "Choose a reading, or type: lemma UPOS Case=…", async (revision) => {
      const answer = await call("readings", { revision, ...place });
      /** @type {(reading: { lemma: string, upos: string, features: string }) => () => void} */
      const taking =
        ({ lemma, upos, features }) =>
        () =>
          this.#correct(place, { kind: "reading", word: place.word, lemma, upos, features });
      const readings = (answer?.readings ?? []).map((reading) => ({
        content: [
          reading.parsing,
          " ",
          element("small", "", entryOf(reading)),
          " ",
          element("code", "", tagsOf(reading)),
        ],
        take: taking(reading),
        name: reading.parsing,
        isCurrent: isSameReading(reading, this.#reader.word(place)),
      }));
      const divisions = (answer?.divisions ?? []).map((forms) => ({
        content: [forms.length > 1 ? "Divide as " : "Take as one word, ", element("i", "", forms.join(" + "))],
        take: () => this.#correct(place, { kind: "division", word: place.word, forms }),
      }));
      /** @type {(typed: string) => Choice[]} */
      const invent = (typed) => {
        const [, lemma, upos, rest] = /^(.+?)\s+([A-Z]+)((?:[\s|]+\S+=\S+)*)$/.exec(typed) ?? [];
        if (!lemma) return [];
        const features =
          rest
            .split(/[\s|]+/)
            .filter(Boolean)
            .join("|") || "_";
        return [{ content: ["Use ", element("code", "", typed)], take: taking({ lemma, upos, features }) }];
      };
      return [[...readings, ...divisions], invent];
    });
  }

  /** @param {Place} place */
  #listHeads(place) {
    this.#open(place, "Choose the head here, or click it in the sentence");
    /** @type {(head: number, name: string, detail: string | undefined) => Choice} */
    const choice = (head, name, detail) => ({
      content: [element("b", "", name), " ", element("small", "beside", detail)],
      take: () => this.#correct(place, { kind: "head", word: place.word, head }),
      name,
      isCurrent: head === this.#reader.word(place).head,
      preview: () => this.#reader.propose({ ...place, word: head }),
    });
    const words = this.#reader.sentence(place.sentence).words;
    const heads = words.flatMap((word, index) =>
      word.mark || index + 1 === place.word ? [] : [choice(index + 1, word.form, word.parsing)],
    );
    this.#chooser.offer([choice(0, "root", "no head: the sentence hangs on it"), ...heads]);
    this.#reader.intercept = (other) => {
      if (other.sentence !== place.sentence || other.word === place.word) return false;
      this.#correct(place, { kind: "head", word: place.word, head: other.word });
      return true;
    };
  }

  /** @param {Place} place */
  #listRelations(place) {
    this.#open(place, "Choose a relation, or type one");
    /** @type {(relation: string, term: string) => Choice} */
    const choice = (relation, term) => ({
      content: [term, " ", element("code", "beside", relation)],
      take: () => this.#correct(place, { kind: "relation", word: place.word, relation }),
      name: relation,
      isCurrent: relation === this.#reader.word(place).relation,
    });
    const known = this.#session.relations;
    /** @type {(typed: string) => boolean} */
    const isNew = (typed) => /^[a-z]+(:[a-z]+)?$/.test(typed) && known.every(({ name }) => name !== typed);
    const choices = known.map(({ name, term }) => choice(name, term));
    this.#chooser.offer(choices, (typed) => (isNew(typed) ? [choice(typed, "Use")] : []));
  }

  /** @param {Place} place */
  #listAnalyses(place) {
    this.#openLater(place, "Other analyses that fit the corrections, best first", async (revision) => {
      const answer = await call("analyses", { revision, sentence: place.sentence });
      const present = this.#reader.sentence(place.sentence).words;
      const choices = (answer?.analyses ?? []).map(({ words }, rank) => ({
        content: words.map((word, index) => {
          const difference = !word.mark && contrast(word, present[index], words);
          return difference && element("div", "", element("b", "", word.form), " ", difference);
        }),
        take: () => this.#correct(place, { kind: "analysis", rank }),
      }));
      return [choices];
    });
  }
}
