// Steps through the run of a failing input. Without scripts the whole run stands as a table.
import { button, el } from './dom.js';
import { say } from './words.js';

function enhance(run) {
  const rows = [...run.querySelector('tbody').rows];
  const position = el('span', { class: 'muted small', role: 'status' });
  let at = 0;

  function go(step) {
    at = Math.max(0, Math.min(rows.length - 1, step));
    rows.forEach((row, index) => {
      row.classList.toggle('ahead', index > at);
      row.ariaCurrent = index === at ? 'step' : null;
    });
    const spoken = [...rows[at].cells].map((cell) => cell.textContent).join('; ');
    position.replaceChildren(say('run.position', at + 1, rows.length), el('span', { class: 'visually-hidden' }, `: ${spoken}`));
  }

  const controls = [button(say('run.back'), () => go(at - 1)), button(say('run.next'), () => go(at + 1)), button(say('run.end'), () => go(Infinity))];
  run.prepend(el('div', { class: 'actions' }, controls, position));
  go(0);
}

document.querySelectorAll('.run').forEach(enhance);
