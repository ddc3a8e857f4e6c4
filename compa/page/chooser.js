// A list to choose from, which typing narrows.

/** @import { Child } from "./dom.js" */
import { byId, element, fill, part } from "./dom.js";

/**
 * @typedef {object} Choice
 * @property {Child[]} content
 * @property {() => void} take
 * @property {string} [name] Typing it, or its start, puts this choice first.
 * @property {boolean} [isCurrent]
 * @property {() => void} [preview]
 */

export class Chooser {
  #filter = byId("filter", HTMLInputElement);
  /** @type {(typed: string) => Choice[]} */
  #invent = () => [];
  /** @type {{ choice: Choice, node: HTMLElement }[]} */
  #all = [];
  /** @type {{ choice: Choice, node: HTMLElement }[]} */
  #listed = [];
  #active = 0;
  /** @type {"coming" | "wanted" | "here"} The choices are wanted if Enter was pressed before they came. */
  #stage = "here";

  /** @param {() => void} cancel */
  constructor(cancel) {
    this.#filter.addEventListener("input", () => this.#list());
    this.#filter.addEventListener("keydown", (event) => {
      if (event.key === "ArrowDown") this.#activate(this.#active + 1);
      else if (event.key === "ArrowUp") this.#activate(this.#active - 1);
      else if (event.key === "Enter" && this.#stage !== "here") this.#stage = "wanted";
      else if (event.key === "Enter") this.#listed[this.#active]?.choice.take();
      else if (event.key === "Escape") cancel();
      else return;
      event.preventDefault();
    });
    part("cancel-choice").addEventListener("click", cancel);
  }

  /**
   * Takes the keyboard at once, though the choices may come later.
   * @param {string} title
   */
  open(title) {
    part("choice-title").textContent = title;
    part("note").classList.add("choosing");
    [this.#filter.value, this.#all, this.#listed, this.#invent] = ["", [], [], () => []];
    this.#stage = "coming";
    fill(part("choices"), []);
    // On a touch screen the focus would raise a keyboard over the list.
    if (!matchMedia("(pointer: coarse)").matches) this.#filter.focus({ preventScroll: true });
  }

  /**
   * @param {Choice[]} choices
   * @param {(typed: string) => Choice[]} invent Makes choices of what is typed.
   */
  offer(choices, invent = () => []) {
    [this.#all, this.#invent] = [choices.map((choice) => this.#item(choice)), invent];
    const isWanted = this.#stage === "wanted";
    this.#stage = "here";
    this.#list();
    if (isWanted) this.#listed[this.#active]?.choice.take();
  }

  close() {
    part("note").classList.remove("choosing");
  }

  /** @param {Choice} choice */
  #item(choice) {
    const node = element("li", choice.isCurrent ? "present" : "", ...choice.content);
    node.role = "option";
    node.addEventListener("click", choice.take);
    node.addEventListener("pointermove", () => this.#activate(this.#listed.findIndex((item) => item.node === node)));
    return { choice, node };
  }

  #list() {
    if (this.#stage !== "here") return;
    const typed = this.#filter.value.trim();
    const wanted = folded(typed);
    /** @type {(item: { choice: Choice }) => number} */
    const distance = ({ choice }) => {
      const name = folded(choice.name ?? "");
      return !wanted || name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2;
    };
    const fitting = this.#all.filter(({ node }) =>
      wanted.split(/\s+/).every((key) => folded(node.textContent).includes(key)),
    );
    fitting.sort((one, other) => distance(one) - distance(other));
    this.#listed = [...fitting, ...this.#invent(typed).map((choice) => this.#item(choice))];
    this.#listed.forEach(({ node }, index) => (node.id = `choice-${index}`));
    fill(
      part("choices"),
      this.#listed.length
        ? this.#listed.map(({ node }) => node)
        : [element("li", "none", this.#all.length ? "Nothing fits." : "There are none.")],
    );
    this.#activate(typed ? 0 : this.#listed.findIndex(({ choice }) => choice.isCurrent));
  }

  /** @param {number} index */
  #activate(index) {
    this.#active = Math.max(0, Math.min(index, this.#listed.length - 1));
    this.#listed.forEach(({ node }, own) => (node.ariaSelected = String(own === this.#active)));
    const item = this.#listed[this.#active];
    this.#filter.setAttribute("aria-activedescendant", item?.node.id ?? "");
    if (!item) return;
    // `scrollIntoView` would move the text too.
    const [list, { offsetTop, offsetHeight }] = [part("choices"), item.node];
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight));
    item.choice.preview?.();
  }
}

/**
 * Without capitals and macrons, which nobody types.
 * @param {string} text
 */
function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
