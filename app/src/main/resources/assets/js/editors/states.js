// A card per state of an LR automaton, with its items and the transitions that leave it.
import { button, el, emit } from '../dom.js';
import { field, firstControl, linesOf, moveByKeys, nextName, remove, rowButton } from './fields.js';
import { itemList } from './items.js';
import { choosing, offer } from './keypad.js';
import { parts, say } from '../words.js';

const NEW_STATE = 'new';

function read(text) {
  const written = [];
  const moves = [];
  for (const line of linesOf(text).map((typed) => typed.trim())) {
    const move = /^goto\(([^,]*), (.*)\) =(.*)$/.exec(line);
    if (move) moves.push(move.slice(1).map((part) => part.trim()));
    else if (line.endsWith(':')) written.push({ name: line.slice(0, -1), items: [] });
    else written.at(-1)?.items.push(line);
  }
  return { written, moves };
}

export function states(text, form, grammar) {
  const deck = el('div', { class: 'state-cards' });
  const symbols = [...grammar.nonterminals, ...grammar.terminals, grammar.end];
  // A transition holds the id of its target, so that renaming a state keeps it.
  const cards = new Map();
  let ids = 0;

  const names = () => [...cards.values()].map((card) => card.name());
  const idOf = (name) => [...cards].find(([, card]) => card.name() === name)?.[0] ?? '';

  function listTargets(select, chosen = select.value) {
    const own = [...cards].map(([id, card]) => new Option(card.name(), id));
    select.replaceChildren(new Option(say('states.choose'), ''), ...own, new Option(say('states.new'), NEW_STATE));
    select.value = cards.has(chosen) ? chosen : '';
  }

  function namesChanged() {
    deck.querySelectorAll('select').forEach((select) => listTargets(select));
    cards.forEach((card) => card.nameFields());
  }

  function moveList(nameOf) {
    const list = el('div', { class: 'move-rows' });
    const adder = button(say('transitions.add'), () => firstControl(add()).focus(), { class: 'small quiet add' });
    const controlsOf = (row) => [row.querySelector('input'), row.querySelector('select')];
    const nameFields = () =>
      [...list.children].map(controlsOf).forEach(([symbol, target], index) => {
        symbol.setAttribute('aria-label', say('transitions.symbol', nameOf(), index + 1));
        target.setAttribute('aria-label', say('transitions.target', nameOf(), index + 1));
      });

    function add(symbol = '', to = '') {
      const target = el('select', { input: () => target.value === NEW_STATE && listTargets(target, addCard().id) });
      const removeRow = () => remove(row, say('transitions.removed'), adder);
      const sentence = parts('transitions.row', offer(field('', symbol), choosing(symbols)), target);
      const row = el('div', {}, sentence, rowButton('×', say('transitions.remove'), removeRow));
      listTargets(target, to);
      list.append(row);
      nameFields();
      return row;
    }

    const moves = () =>
      [...list.children]
        .map(controlsOf)
        .map(([symbol, target]) => ({ symbol: symbol.value.trim(), to: cards.get(target.value) }))
        .filter(({ symbol, to }) => symbol || to);
    moveByKeys(list, { grow: add });
    return { element: el('div', { class: 'transitions' }, list, adder), add, moves, nameFields };
  }

  function addCard({ name: given = nextName(names(), 'I0'), items = [] } = {}) {
    const id = String(ids++);
    const nameField = field(say('states.name'), given, { width: 4 });
    const name = () => nameField.value.trim();
    const list = itemList(items, form.lookaheads, grammar, name);
    const leaving = moveList(name);
    const removeCard = () => {
      remove(element, say('states.removed', name()), stateAdder);
      cards.delete(id);
      namesChanged();
      emit(deck, 'input');
    };
    const remover = button('×', removeCard, { class: 'row-button' });
    const header = el('div', { class: 'state-head' }, offer(nameField, list.picker), remover);
    const element = el('div', { class: 'state-card', role: 'group' }, header, list.element, form.transitions && leaving.element);
    const nameFields = () => {
      element.setAttribute('aria-label', say('states.label', name()));
      remover.setAttribute('aria-label', say('states.remove', name()));
      list.nameFields();
      leaving.nameFields();
    };
    const card = { id, name, nameFields, list, leaving };
    nameField.addEventListener('input', namesChanged);
    cards.set(id, card);
    deck.append(element);
    namesChanged();
    return card;
  }

  function write() {
    const all = [...cards.values()];
    const moves = all.flatMap((from) => from.leaving.moves().map((move) => ({ from, ...move })));
    const linked = new Set(moves.flatMap(({ from, to }) => [from, to]));
    const used = all.filter((card) => linked.has(card) || card.list.lines().length);
    return [
      ...used.flatMap((card) => [`${card.name()}:`, ...card.list.lines().map((line) => `  ${line}`)]),
      ...moves.map(({ from, symbol, to }) => `goto(${from.name()}, ${symbol}) = ${to?.name() ?? ''}`),
    ].join('\n');
  }

  const stateAdder = button(say('states.add'), () => firstControl(addCard().list.element).focus(), { class: 'small add' });
  const { written, moves } = read(text);
  for (const state of written.length ? written : [undefined]) addCard(state);
  if (form.transitions) {
    for (const [from, symbol, to] of moves) cards.get(idOf(from))?.leaving.add(symbol, idOf(to));
  }
  return {
    element: el('div', { class: 'stack' }, deck, stateAdder),
    help: say('items.help'),
    text: write,
  };
}
