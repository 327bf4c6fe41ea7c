// The row of keys under an editor. It shows the keys that the field in use offers.
import { button, el } from '../dom.js';
import { linesOf, setValue } from './fields.js';
import { say } from '../words.js';

const offers = new WeakMap();
const MOST_RULES = 80;
export const EMPTY_SET = '∅';

/** Gives a field its keys: `keys(field)` returns their elements. Returns the field. */
export function offer(field, keys) {
  if (keys) offers.set(field, keys);
  return field;
}

const key = (label, press, attributes) => button(label, press, { class: 'key', tabindex: -1, ...attributes });

/** Keys that type a symbol at the caret, with spaces around it. */
export const typing = (symbols) => (field) =>
  [...new Set(symbols)].map((symbol) =>
    key(symbol, () => {
      const before = field.value.slice(0, field.selectionStart);
      const gap = /\S/.test(before.at(-1) ?? '') ? ' ' : '';
      field.setRangeText(`${gap}${symbol} `, field.selectionStart, field.selectionEnd, 'end');
      setValue(field, field.value);
    }),
  );

/** Fills a field and, if it has the caret, moves that to the next field of its row. */
export function fill(field, value) {
  setValue(field, value);
  if (document.activeElement === field) field.closest('td')?.nextElementSibling?.querySelector('.notation')?.focus();
}

/** Keys that each fill the whole field. */
export const choosing = (values) => (field) =>
  [...new Set(values)].map((value) =>
    key(value, () => fill(field, value), { 'aria-pressed': String(field.value.trim() === value) }),
  );

function toggling(field, values, present, separator) {
  return [...new Set(values)].map((value) => {
    const has = present.includes(value);
    const toggled = has ? present.filter((other) => other !== value) : [...present, value];
    return key(value, () => setValue(field, toggled.join(separator)), { 'aria-pressed': String(has) });
  });
}

/** Keys that put a symbol into a set or take it out. */
export const members = (symbols) => (field) => {
  const present = field.value.match(/'[^']+'|"[^"]+"|[^,\s]+/g) ?? [];
  return toggling(field, symbols, present.filter((member) => member !== EMPTY_SET), ', ');
};

export const ruleText = (rule, grammar) => `${rule.left} → ${rule.right.join(' ') || grammar.empty}`;

/** Keys that put a rule into a cell, on a line of its own, or take it out. */
export const ruleKeys = (rules, grammar) => (field) =>
  toggling(field, rules.slice(0, MOST_RULES).map((rule) => ruleText(rule, grammar)), linesOf(field.value), '\n');

/** Every rule with a key in each place where the dot can stand. */
export function itemKeys(grammar, pick) {
  return grammar.rules.slice(0, MOST_RULES).map(({ left, right }) => {
    const dotAt = (place) => {
      const item = [left, '→', ...right.slice(0, place), '•', ...right.slice(place)].join(' ');
      return key('•', () => pick(item), { class: 'key dot', 'aria-label': item, title: item });
    };
    const rest = right.flatMap((symbol, index) => [symbol, dotAt(index + 1)]);
    return el('span', { class: 'rule-keys' }, `${left} →`, dotAt(0), rest);
  });
}

/** The keypad for the fields inside `area`. Alt+Down goes to it and Escape comes back. */
export function keypad(area) {
  const element = el('div', { class: 'keypad', role: 'toolbar', 'data-hint': say('keys.shortcut') });
  const keys = () => [...element.querySelectorAll('button')];
  let active;

  function show(field = active) {
    const usable = (candidate) => offers.has(candidate) && candidate.isConnected && !candidate.closest('[hidden]');
    const focused = keys().indexOf(document.activeElement);
    active?.classList.remove('active');
    active = usable(field) ? field : [...area.querySelectorAll('input, textarea')].find(usable);
    active?.classList.add('active');
    element.setAttribute('aria-label', active ? say('keys.for', active.getAttribute('aria-label')) : say('keys.for-answer'));
    element.replaceChildren(...(active ? offers.get(active)(active) : []));
    element.hidden = keys().length === 0;
    const entry = keys()[focused] ?? keys()[0];
    entry?.setAttribute('tabindex', 0);
    if (focused >= 0) entry?.focus();
  }

  area.addEventListener('focusin', ({ target }) => offers.has(target) && show(target));
  area.addEventListener('input', () => show());
  area.addEventListener('keydown', (event) => {
    if (event.altKey && event.key === 'ArrowDown' && offers.has(event.target)) {
      event.preventDefault();
      keys()[0]?.focus();
    }
  });
  // A click on a key leaves the caret where it is.
  element.addEventListener('mousedown', (event) => event.target.matches('button') && event.preventDefault());
  element.addEventListener('keydown', (event) => {
    const all = keys();
    const at = all.indexOf(event.target);
    const next = { ArrowLeft: all.at(at - 1), ArrowRight: all[(at + 1) % all.length], Home: all[0], End: all.at(-1), Escape: active }[event.key];
    if (next) event.preventDefault();
    next?.focus();
  });
  return { element, show };
}
