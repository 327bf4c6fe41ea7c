// Small helpers for building pages. Text always goes in as text, never as markup.
import { say } from './words.js';

/** An element. An attribute that is a function is a listener; one that is false is left out. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child !== false && child != null));
  return element;
}

export function button(label, click, attributes = {}) {
  return el('button', { type: 'button', class: 'small', click, ...attributes }, label);
}

export function emit(element, type, detail) {
  element.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
}

/** Calls `action` once calls have paused for `delay` milliseconds. */
export function debounced(delay, action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
}

/** Posts a form's fields to `url` without leaving the page. */
export function post(url, form, options = {}) {
  const fields = [...new FormData(form)].filter(([, value]) => typeof value === 'string');
  return fetch(url, {
    method: 'POST',
    headers: { 'X-CSRF-Token': form.elements.csrf.value },
    body: new URLSearchParams(fields),
    redirect: 'error',
    ...options,
  });
}

/**
 * A function that posts the form and shows the server's fragment in `target`. Of overlapping calls
 * the last one wins. Sections that the reader had opened or closed stay so.
 */
export function fragmentLoader(url, form, target) {
  let latest = 0;
  return async () => {
    const call = ++latest;
    target.setAttribute('aria-busy', 'true');
    const response = await post(url, form).catch(() => null);
    const html = response?.ok ? await response.text().catch(() => null) : null;
    const problem = response?.ok ? null : await response?.json().catch(() => null);
    if (call !== latest) return;
    target.removeAttribute('aria-busy');
    if (html === null) {
      const cause = problem?.detail ?? say('no-answer');
      target.replaceChildren(el('p', { class: 'notice warning' }, say('text-kept', cause)));
      return;
    }
    const sections = () => [...target.querySelectorAll('details[id]')];
    const wasOpen = new Map(sections().map((section) => [section.id, section.open]));
    target.innerHTML = html;
    for (const section of sections()) section.open = wasOpen.get(section.id) ?? section.open;
  };
}
