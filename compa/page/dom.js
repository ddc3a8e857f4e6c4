// Makes elements. A string always becomes a text node, so no text can become markup.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {...Child} children
 */
export function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  fill(made, children);
  return made;
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
}

/**
 * @param {string} label
 * @param {() => unknown} action
 */
export function button(label, action) {
  const made = element("button", "", label);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/**
 * An element of the page's frame.
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} id */
export function part(id) {
  return byId(id, HTMLElement);
}

/** The milliseconds for which a message lies over the text, unless it is a warning. */
const MESSAGE_TIME = 8000;
let messageTimer = 0;

/**
 * Says what has happened, to the eye and to a screen reader.
 * @param {string} message
 */
export function announce(message, isWarning = false) {
  const status = part("status");
  [status.textContent, status.className] = [message, isWarning ? "error" : ""];
  clearTimeout(messageTimer);
  if (!isWarning) messageTimer = setTimeout(() => (status.className = "stale"), MESSAGE_TIME);
}

/**
 * Runs the action that a key names, unless the key is being typed into something.
 * @param {Record<string, () => unknown>} actions By names such as "n", "N" and "Ctrl+z".
 */
export function onKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const hasControl = event.ctrlKey || event.metaKey;
    const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
    const name = (hasControl ? "Ctrl+" : "") + (event.key.length === 1 ? letter : event.key);
    const action = actions[name];
    const isTyped = name !== "Ctrl+s" && event.target instanceof Element && event.target.closest("[type=text], dialog");
    if (!action || isTyped || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    action();
  });
}
