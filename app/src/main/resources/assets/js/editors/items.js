// A list of LR items, a line each: `[A -> a . B]` or `[A -> a . B, { c, $ }]`.
import { button, el } from '../dom.js';
import { field, firstControl, linesOf, moveByKeys, remove, rowButton, setValue } from './fields.js';
import { itemKeys, members, offer } from './keypad.js';
import { say } from '../words.js';

function split(line, lookaheads) {
  const inner = line.trim().replace(/^\[(.*)\]$/, '$1');
  const at = lookaheads && inner.endsWith('}') ? inner.indexOf(', {') : -1;
  return at < 0 ? [inner] : [inner.slice(0, at), inner.slice(at + 3, -1).trim()];
}

/** The rows for the items of one set. `state()` gives the name of that set, if it is a state. */
export function itemList(lines, lookaheads, grammar, state) {
  const list = el('div', { class: 'item-rows' });
  const fieldsOf = (row) => [...row.querySelectorAll('input')];

  function pick(item) {
    const blank = [...list.children].find((row) => !firstControl(row).value.trim());
    const [core, set] = fieldsOf(blank ?? addRow());
    setValue(core, item);
    (set ?? core).focus();
  }

  const picker = () => itemKeys(grammar, pick);
  const lookaheadKeys = (set) => [
    el('span', { class: 'key-line' }, members([...grammar.terminals, grammar.end])(set)),
    ...picker(),
  ];

  function addRow([core, set] = []) {
    const removeRow = () => remove(row, say('items.removed'), firstControl(row.nextElementSibling ?? row.previousElementSibling) ?? adder);
    const row = el(
      'div',
      {},
      offer(field('', core, { width: 10, placeholder: say('items.item') }), picker),
      lookaheads && offer(field('', set, { width: 6, placeholder: say('items.lookaheads') }), lookaheadKeys),
      rowButton('×', say('items.remove'), removeRow),
    );
    list.append(row);
    nameFields();
    return row;
  }

  function nameFields() {
    [...list.children].forEach((row, index) => {
      const [core, set] = fieldsOf(row);
      core.setAttribute('aria-label', state ? say('states.item', state(), index + 1) : say('items.numbered', index + 1));
      set?.setAttribute('aria-label', state ? say('states.lookaheads', state(), index + 1) : say('items.lookaheads-of', index + 1));
    });
  }

  function line(row) {
    const [typed, set] = fieldsOf(row).map((input) => input.value.trim());
    const core = typed.replace(/^\[(.*)\]$/, '$1');
    if (set) return `[${core}, { ${set.replace(/^\{(.+)\}$/, '$1').trim()} }]`;
    return core ? `[${core}]` : [];
  }

  const adder = button(say('items.add'), () => firstControl(addRow()).focus(), { class: 'small quiet add' });
  for (const item of lines.length ? lines : ['']) addRow(split(item, lookaheads));
  list.addEventListener('input', nameFields);
  moveByKeys(list, { grow: addRow });
  return { element: el('div', {}, list, adder), nameFields, picker, lines: () => [...list.children].flatMap(line) };
}

/** One set of items, or else the answer that there is none. */
export function items(text, form, grammar) {
  const [word, meaning] = form.ofPrefix ? ['no', say('items.not-viable')] : ['{ }', say('items.empty')];
  const none = el('input', { type: 'checkbox', checked: text.trim() === word });
  const list = itemList(none.checked ? [] : linesOf(text), form.lookaheads, grammar);
  const update = () => (list.element.hidden = none.checked);
  none.addEventListener('input', update);
  update();
  return {
    element: el('div', { class: 'item-set' }, list.element, el('label', { class: 'check' }, none, meaning)),
    help: say('items.help'),
    text: () => (none.checked ? word : list.lines().join('\n')),
  };
}
