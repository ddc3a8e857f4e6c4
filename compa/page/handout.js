// The page of `--format html`. Each sentence is a plain paragraph, for a viewer without scripts, that holds its analysis.

import { part } from "./dom.js";
import { Reader } from "./reader.js";

const written = [...part("text").querySelectorAll("[data-analysis]")];
const handout = new Reader(false);
handout.clear();
handout.append(written.map((paragraph) => JSON.parse(paragraph.getAttribute("data-analysis") ?? "")));
