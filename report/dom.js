// Builds elements. Strings only ever become text nodes and attribute values, never markup.

/** Replaces what would hide or reorder the text around it. @param {string} text */
export const visible = (text) => text.replaceAll('\t', ' ').replaceAll(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Record<string, string | number | boolean>} attributes a string gives the class
 * @param {Content[]} content
 */
export function h(tag, attributes, ...content) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(typeof attributes === 'string' ? { class: attributes } : attributes)) {
    if (value !== '') element.setAttribute(name, visible(String(value)));
  }
  fill(element, content);
  return element;
}

/** @param {Element} element @param {Content[]} content */
export function fill(element, content) {
  element.replaceChildren(...content.flatMap((part) => (!part ? [] : typeof part === 'string' ? visible(part) : part)));
}

/** @param {string} label @param {() => void} onClick */
export function button(label, onClick, className = '') {
  const element = h('button', { type: 'button', class: className }, label);
  element.addEventListener('click', onClick);
  return element;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Whether a key comes with a modifier, and so is the browser's. @param {KeyboardEvent} event */
export const isChord = (event) => event.altKey || event.ctrlKey || event.metaKey;
