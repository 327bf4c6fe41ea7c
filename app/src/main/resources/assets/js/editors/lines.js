// Answers that are lines of one pattern: transition functions, trace steps and an automaton's moves.
import { el } from '../dom.js';
import { linesOf } from './fields.js';
import { grid } from './grid.js';
import { choosing, fill, itemKeys, ruleText, typing } from './keypad.js';
import { say } from '../words.js';

/** The texts between a pattern's fixed parts, or null when the line has another pattern. */
function split(line, parts) {
  if (!line.startsWith(parts[0]) || !line.endsWith(parts.at(-1))) return null;
  let rest = line.slice(parts[0].length, line.length - parts.at(-1).length);
  const cells = [];
  for (const part of parts.slice(1, -1)) {
    const at = rest.indexOf(part);
    if (at < 0) return null;
    cells.push(rest.slice(0, at).trim());
    rest = rest.slice(at + part.length);
  }
  return [...cells, rest.trim()];
}

/** A grid for the lines that have the fixed `parts`. A row that is blank from cell `from` on is left out. */
function lines(text, parts, { from = 0, ...layout }) {
  const values = linesOf(text).map((line) => split(line, parts)).filter(Boolean);
  const table = grid({ ...layout, values });
  const join = (cells) => cells.map((cell, index) => parts[index] + cell).join('') + parts.at(-1);
  const filled = () => table.values().filter((cells) => cells.slice(from).some(Boolean));
  return { ...table, text: () => filled().map(join).join('\n') };
}

const symbolsOf = (grammar) => [...grammar.nonterminals, ...grammar.terminals];

export function functions(text, { classic }, grammar) {
  const [name, state] = classic ? ['δ', 'q'] : ['f', 's'];
  const bottom = classic ? [] : ['h0'];
  const columns = [
    { label: say('functions.name'), width: 2, keys: choosing(classic ? [name] : ['f', 'f*']) },
    { label: say('steps.input'), before: `(${state},`, keys: choosing([...grammar.terminals, classic ? grammar.empty : grammar.end]) },
    { label: say('functions.top'), before: ',', keys: choosing([...symbolsOf(grammar), ...bottom]) },
    { label: say('functions.pushed'), before: `) = (${state},`, after: ')', width: 8, keys: typing([...symbolsOf(grammar), grammar.empty]) },
  ];
  const parts = ['', `(${state}, `, ', ', `) = (${state}, `, ')'];
  return {
    ...lines(text, parts, { label: say('functions.label'), sort: 'function', columns, from: 1, fresh: () => [name] }),
    help: say('functions.help'),
  };
}

export function steps(text, { tuples }, grammar) {
  const marks = tuples ? ['h0', grammar.empty] : [grammar.end];
  const stack = { label: say('steps.stack'), width: 14, keys: typing([...marks, ...symbolsOf(grammar)]) };
  const input = { label: say('steps.input'), width: 14, keys: typing([...grammar.terminals, marks.at(-1)]) };
  const actions = [...grammar.actions, ...grammar.rules.slice(0, 40).map((rule) => ruleText(rule, grammar))];
  const [parts, columns] = tuples
    ? [['(s, ', ', ', ')'], [{ ...input, before: '(s,' }, { ...stack, before: ',', after: ')' }]]
    : [['', ' | ', ' | ', ''], [stack, input, { label: say('steps.action'), width: 18, keys: typing(actions) }]];
  return {
    ...lines(text, parts, { label: say('steps.label'), sort: 'step', columns, fresh: (above) => above?.slice(0, 2) ?? [] }),
    help: say('steps.help'),
  };
}

export function moves(text, { symbols, statesAreItems }, grammar) {
  const ownStates = () => {
    const named = [...start.values(), ...finals.values(), ...arrows.values().map(([from, , to]) => [from, to])];
    return named.flat().filter(Boolean);
  };
  const keys = (cell) => (statesAreItems ? itemKeys(grammar, (item) => fill(cell, `[${item}]`)) : choosing(ownStates())(cell));
  const finalKeys = (cell) => [...keys(cell), ...choosing(statesAreItems ? ['all'] : [])(cell)];
  const state = (label, before) => ({ label, before, keys, width: statesAreItems ? 16 : 10 });
  const start = lines(text, ['start: ', ''], { label: say('moves.start'), sort: 'start-state', columns: [state(say('moves.start-state'))] });
  const finals = lines(text, ['final: ', ''], { label: say('moves.final'), sort: 'final-state', columns: [{ ...state(say('moves.final-states')), keys: finalKeys }] });
  const arrows = lines(text, ['', ' --', '--> ', ''], {
    label: say('moves.label'),
    sort: 'move',
    columns: [state(say('moves.from')), { label: say('moves.on'), before: '—', keys: choosing(symbols) }, state(say('moves.to'), '→')],
  });
  start.element.classList.add('single');
  return {
    element: el('div', { class: 'stack' }, el('div', { class: 'ends' }, start.element, finals.element), arrows.element),
    help: statesAreItems ? say('moves.help-items') : say('moves.help'),
    text: () => [start, finals, arrows].map((part) => part.text()).filter(Boolean).join('\n'),
  };
}
