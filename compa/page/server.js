// Talks to `compa serve`.

/** @import { Correction, Reading, Relation, Sentence, State } from "./types.js" */

/** @typedef {{ state: State, index: number, sentence: Sentence }} Change */

/**
 * What is sent to each path, and what comes back.
 * @typedef {object} Calls
 * @property {[{ from: number }, { state: State, sentences: Sentence[], relations: Relation[], notice?: string }]} text
 * @property {[{ revision: number, sentence: number, word: number }, { readings: Reading[], divisions: string[][] }]} readings
 * @property {[{ revision: number, sentence: number }, { analyses: Sentence[] }]} analyses
 * @property {[{ revision: number, sentence: number, correction: Correction }, Change]} correct
 * @property {[{ revision: number }, Change]} undo
 * @property {[{ revision: number }, Change]} redo
 * @property {[{ revision: number }, { state: State }]} save
 * @property {[Blob, { state: State }]} add
 * @property {[Blob, { state: State }]} open
 */

/** Another window has changed the text. */
export class Outdated extends Error {}

/** The server cannot do it, and has said why. */
export class Refused extends Error {}

/**
 * Where the server would lose something by it, it asks first. If the answer is no, nothing comes back.
 * @template {keyof Calls} Path
 * @param {Path} path
 * @param {Calls[Path][0]} request
 * @returns {Promise<Calls[Path][1] | undefined>}
 */
export async function call(path, request, isSure = false) {
  const body = request instanceof Blob ? request : JSON.stringify(request);
  const response = await fetch(`/${path}${isSure ? "?sure" : ""}`, { method: "POST", body }).catch(() => {
    throw new Error("compa does not answer. Is `compa serve` still running?");
  });
  if (!response.ok) throw new (response.status === 409 ? Outdated : Refused)(await response.text());
  const answer = await response.json();
  if (!answer.question) return answer;
  return confirm(answer.question) ? call(path, request, true) : undefined;
}
