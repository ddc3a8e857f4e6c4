// The vocabulary at the back, which is all that paper has of the glosses.

/** @import { Sentence, Word } from "./types.js" */
import { byId, element, fill, part } from "./dom.js";
import { entryOf } from "./wording.js";

/**
 * Lists the entries whenever the vocabulary is opened or printed.
 * @param {() => Sentence[]} sentences
 * @returns {() => void} To be called when the sentences have changed.
 */
export function keepVocabulary(sentences) {
  const details = byId("vocabulary", HTMLDetailsElement);
  const refresh = () => {
    if (details.open)
      fill(
        part("entries"),
        entriesOf(sentences()).map((word) => element("li", "", entryOf(word))),
      );
  };
  let wasOpen = false;
  details.addEventListener("toggle", refresh);
  addEventListener("beforeprint", () => {
    [wasOpen, details.open] = [details.open, true];
    refresh();
  });
  addEventListener("afterprint", () => (details.open = wasOpen));
  return refresh;
}

/** @param {Sentence[]} sentences */
function entriesOf(sentences) {
  /** @type {Map<string, Word>} */
  const entries = new Map();
  for (const word of sentences.flatMap((sentence) => sentence.words)) {
    const isListed = word.gloss ?? (!word.mark && !word.guessed && word.upos !== "X");
    if (isListed) entries.set(`${word.heading ?? word.lemma}\n${word.gloss}`, word);
  }
  const { compare } = new Intl.Collator("en");
  return [...entries.values()].sort((one, other) => compare(one.lemma, other.lemma));
}
