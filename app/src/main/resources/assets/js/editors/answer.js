// Puts an editor over an answer's text box. The text stays the answer: an editor rewrites it on
// each change, and opens only on text that it would write back the same.
import { button, el, emit } from '../dom.js';
import { linesOf } from './fields.js';
import { items } from './items.js';
import { keypad, offer, typing } from './keypad.js';
import { functions, moves, steps } from './lines.js';
import { sets } from './sets.js';
import { states } from './states.js';
import { llGrid, lrGrid } from './tables.js';
import { verdicts } from './verdicts.js';
import { say } from '../words.js';

const EDITORS = { Sets: sets, LlGrid: llGrid, LrGrid: lrGrid, Functions: functions, Items: items, States: states, Moves: moves, Steps: steps, Verdicts: verdicts };
const MOST_LINES = 1000;

const essence = (text) => linesOf(text).map((line) => line.replace(/\s/g, '')).sort().join('\n');

/** Returns `load(text)`, which replaces the answer, `showPlace(line, column)` and `makeRemark(line)`. */
export function enhanceAnswer(section) {
  const box = section.querySelector('textarea');
  const plain = section.querySelector('.plain');
  const { shape, form, grammar } = JSON.parse(section.dataset.editor);
  const holder = el('div', { class: 'editor' });
  const help = el('p', { class: 'hint' });
  const remark = el('div', { class: 'remark', role: 'status' });
  const keys = keypad(section);
  const modes = [button(say('editor.editor'), () => open() || explainRefusal()), button(say('editor.plain'), () => show(null))];
  let editor;

  function show(next) {
    editor = next;
    holder.replaceChildren(...(editor ? [help, editor.element] : []));
    help.textContent = editor?.help ?? '';
    plain.hidden = Boolean(editor);
    modes[0].setAttribute('aria-pressed', Boolean(editor));
    modes[1].setAttribute('aria-pressed', !editor);
    remark.replaceChildren();
    keys.show();
  }

  function open() {
    const built = linesOf(box.value).length <= MOST_LINES && EDITORS[shape]?.(box.value, form, grammar);
    show(built && essence(built.text()) === essence(box.value) ? built : null);
    return editor;
  }

  function load(text) {
    box.value = text;
    emit(box, 'input');
    return open();
  }

  function tell(sentence, action) {
    remark.replaceChildren(el('p', { class: 'notice info' }, sentence, ' ', action));
  }

  function offerUndo(sentence, text = box.value) {
    const undo = button(say('editor.undo'), () => {
      load(text);
      modes[0].focus();
    });
    // Shown after the change itself, which withdraws any earlier offer.
    setTimeout(() => tell(sentence, undo));
  }

  function explainRefusal() {
    tell(say('editor.cannot-hold'), button(say('editor.rewrite'), rewrite));
  }

  function rewrite() {
    emit(section, 'rewrite', (read) => {
      const typed = box.value;
      const opened = load(read);
      modes[opened ? 0 : 1].focus();
      offerUndo(opened ? say('editor.rewritten') : say('editor.rewritten-as-text'), typed);
    });
  }

  function showPlace(line, column) {
    show(null);
    const above = box.value.split('\n').slice(0, line - 1);
    const at = above.reduce((length, text) => length + text.length + 1, 0) + column - 1;
    box.focus();
    box.setSelectionRange(at, at + 1);
  }

  function makeRemark(line) {
    const typed = box.value;
    load(typed.split('\n').map((text, index) => (index === line - 1 ? `// ${text}` : text)).join('\n'));
    offerUndo(say('editor.remarked', line), typed);
  }

  holder.addEventListener('input', () => (box.value = editor.text()));
  section.addEventListener('input', () => remark.replaceChildren());
  holder.addEventListener('removing', ({ detail }) => offerUndo(detail));
  holder.addEventListener('pasting', () => offerUndo(say('editor.pasted')));
  holder.addEventListener('refused', ({ detail }) => tell(detail));
  // Enter in a field never hands the sheet in.
  holder.addEventListener('keydown', (event) => event.key === 'Enter' && event.target.matches('input, select') && event.preventDefault());

  const symbols = shape === 'Moves' ? form.symbols : [...grammar.nonterminals, ...grammar.terminals, grammar.empty];
  offer(box, typing([...symbols, ...grammar.signs]));
  plain.after(holder, el('div', { class: 'dock' }, remark, keys.element));
  if (EDITORS[shape]) {
    section.querySelector('.task-head').append(el('div', { class: 'switch', role: 'group', 'aria-label': say('editor.modes') }, modes));
  }
  open();
  return { box, load, showPlace, makeRemark };
}
