// A row per set: `FIRST(A) = { a, b }`.
import { el } from '../dom.js';
import { field, linesOf, moveByKeys } from './fields.js';
import { EMPTY_SET, choosing, members, offer } from './keypad.js';
import { say } from '../words.js';

const head = (label) => (label ? `${label} = ` : '');

// The start symbol stands among the sets of symbols, but is none.
const isSet = (label) => label !== 'start';

function contentOf(lines, label) {
  const line = lines.find((candidate) => candidate.startsWith(label)) ?? '';
  const content = (isSet(label) ? /^[\s=]*\{(.*)\}$/ : /^\s*=(.+)$/).exec(line.slice(label.length))?.[1].trim();
  return content === '' ? EMPTY_SET : content;
}

export function sets(text, form) {
  const lines = linesOf(text).map((line) => line.trim());
  const keys = (input) => [...members(form.symbols)(input), ...choosing([EMPTY_SET])(input)];
  const inputs = form.rows.map(({ label }) => offer(field(label || say('sets.label'), contentOf(lines, label)), isSet(label) ? keys : choosing(form.symbols)));
  const sign = (label, brace) => el('span', { class: 'sign', 'aria-hidden': 'true' }, isSet(label) ? brace : brace.slice(0, -1));
  const element = el(
    'div',
    { class: 'set-rows' },
    form.rows.map(({ label }, index) =>
      el('label', {}, el('span', {}, label.replace(' -> ', ' → ')), sign(label, label ? '= {' : '{'), inputs[index], sign(label, '}')),
    ),
  );
  moveByKeys(element);

  function line({ label }, index) {
    const typed = inputs[index].value.trim();
    if (!typed) return [];
    const bracedByHand = /^\{.*\}$/.test(typed) && !form.symbols.includes("'{'");
    return head(label) + (bracedByHand || !isSet(label) ? typed : typed === EMPTY_SET ? '{ }' : `{ ${typed} }`);
  }

  return {
    element,
    help: say('sets.help', EMPTY_SET),
    text: () => form.rows.flatMap(line).join('\n'),
  };
}
