// Draws a sentence as a column of words with arcs beside it, which fits a period of any length on a phone or a sheet.

/** @import { Sentence } from "./types.js" */
import { button, element } from "./dom.js";
import { asWord } from "./text.js";
import { roleOf } from "./wording.js";

/**
 * @param {Sentence} sentence
 * @param {boolean} isTechnical Whether marks have rows, and relations their names in Universal Dependencies.
 * @param {() => void} close
 */
export function drawArcs(sentence, isTechnical, close) {
  const numbered = sentence.words.map((word, index) => ({ word, number: index + 1 }));
  const heads = new Set(sentence.words.map((word) => word.head));
  const shown = numbered.filter(({ word, number }) => isTechnical || !word.mark || heads.has(number));
  const rows = new Map(shown.map(({ number }, index) => [number, index + 1]));
  const grid = element("div", "rows");
  for (const { word, number } of shown) {
    const form = asWord(element("span", "word", word.form), word, number);
    const does = element(
      "span",
      "does",
      !word.mark && roleOf(word),
      " ",
      isTechnical && element("code", "", word.relation),
    );
    const gloss = word.gloss && element("span", "gloss", word.gloss);
    const is = element("span", "is", word.parsing, word.parsing && gloss && " · ", gloss);
    const row = element(
      "div",
      word.head ? "row" : "row root",
      element("span", "form", form),
      element("span", "", does, is),
    );
    row.style.gridRow = String(rows.get(number));
    grid.append(row);
  }

  const arcs = shown.flatMap(({ word, number }) => {
    const [from, to] = [rows.get(word.head), rows.get(number)];
    if (!from || !to) return [];
    return [{ number, top: Math.min(from, to), bottom: Math.max(from, to), rises: to < from, isMark: word.mark }];
  });
  // Short arcs come first, and each takes the lane outside all that it passes.
  const lanes = new Array(shown.length + 1).fill(0);
  for (const arc of arcs.sort((one, other) => one.bottom - one.top - (other.bottom - other.top))) {
    const lane = Math.max(...lanes.slice(arc.top, arc.bottom)) + 1;
    lanes.fill(lane, arc.top, arc.bottom);
    const line = element("span", `arc ${arc.rises ? "rises" : "falls"}${arc.isMark ? " faint" : ""}`);
    line.dataset.arc = String(arc.number);
    line.style.gridRow = `${arc.top} / ${arc.bottom}`;
    line.style.setProperty("--lane", String(lane));
    grid.append(line);
  }
  grid.style.setProperty("--lanes", String(Math.max(1, ...lanes)));

  const title = element("span", "", "Construction", sentence.citation && ` · ${sentence.citation}`);
  return element("figure", "arcs", element("figcaption", "", title, button("Close", close)), grid);
}
