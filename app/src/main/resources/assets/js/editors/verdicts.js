// Yes or no for each class of grammars: `LL(1): no`.
import { el } from '../dom.js';
import { linesOf } from './fields.js';
import { say } from '../words.js';

let groups = 0;

export function verdicts(text, form) {
  const lines = linesOf(text).map((line) => line.trim());
  const rows = form.names.map((name) => {
    // The radios belong to no form: only the text is submitted.
    const radio = { type: 'radio', name: `verdict-${groups++}`, form: 'none' };
    const choices = ['yes', 'no'].map((value) =>
      el('label', { class: 'check' }, el('input', { ...radio, value, checked: lines.includes(`${name}: ${value}`) }), say(`verdicts.${value}`)),
    );
    return el('div', { role: 'radiogroup', 'aria-label': name }, el('span', { class: 'mono' }, name), choices);
  });

  function line(name, index) {
    const chosen = rows[index].querySelector(':checked');
    return chosen ? `${name}: ${chosen.value}` : [];
  }

  return {
    element: el('div', { class: 'verdicts' }, rows),
    text: () => form.names.flatMap(line).join('\n'),
  };
}
