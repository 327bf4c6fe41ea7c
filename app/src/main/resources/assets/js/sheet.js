// The page of a sheet: editors, the answer as it was read, drafts and handing in.
import { button, debounced, fragmentLoader } from './dom.js';
import { keepDraft } from './drafts.js';
import { enhanceAnswer } from './editors/answer.js';
import { say } from './words.js';

const form = document.getElementById('sheet');

/** Shows the answer as it was read, and keeps that up to date until it is hidden again. */
function readBack(section, answer) {
  const panel = section.querySelector('.reading');
  const toggle = section.querySelector('button.read');
  const [path, query] = form.dataset.readUrl.split('?');
  const parameters = new URLSearchParams(query);
  parameters.set('task', section.dataset.task);
  const load = fragmentLoader(`${path}?${parameters}`, form, panel);
  // The text that the panel is about.
  let read = answer.box.value;

  function shown(open) {
    panel.hidden = !open;
    toggle.textContent = open ? say('reading.hide') : say('reading.show');
    const problem = panel.querySelector('[data-line]');
    answer.box.ariaInvalid = problem ? 'true' : null;
    if (problem && !problem.querySelector('.go-to')) {
      const goTo = () => answer.showPlace(Number(problem.dataset.line), Number(problem.dataset.column));
      problem.querySelector('.actions').prepend(button(say('reading.go-to'), goTo, { class: 'small go-to' }));
    }
  }

  async function refresh(announce) {
    panel.ariaLive = announce ? 'polite' : 'off';
    read = answer.box.value;
    await load();
    shown(announce || !panel.hidden);
  }

  /** The text box is changed here, and not by the server, so that the draft knows of the edit. */
  function remark(event) {
    const pressed = event.target.closest('.make-remark');
    if (!pressed) return;
    event.preventDefault();
    // The second click of a double click could land on the offer for another line.
    if (event.detail > 1 || panel.ariaBusy) return;
    const isCurrent = answer.box.value === read;
    if (isCurrent) answer.makeRemark(Number(pressed.closest('[data-line]').dataset.line));
    const handIn = isCurrent && pressed.dataset.handsIn && form.querySelector('[value=submit]');
    if (handIn) form.requestSubmit(handIn);
    else refresh(true).then(() => (panel.querySelector('button') ?? toggle).focus());
  }

  const refreshSoon = debounced(900, () => panel.hidden || refresh(false));
  toggle.type = 'button';
  toggle.addEventListener('click', () => (panel.hidden ? refresh(true) : shown(false)));
  section.addEventListener('input', refreshSoon);
  panel.addEventListener('click', remark);
  section.addEventListener('rewrite', async ({ detail: rewrite }) => {
    const typed = answer.box.value;
    await refresh(true);
    const read = panel.querySelector('pre[data-whole]');
    if (read && answer.box.value === typed) rewrite(read.textContent);
  });
  shown(panel.childElementCount > 0);
}

function confirmBlanks(event) {
  const blank = answers.filter(({ box }) => !box.value.trim()).length;
  // There are questions only if attempts are limited, and none for a sheet that is all blank.
  const question = JSON.parse(form.dataset.blankQuestions ?? '[]')[blank - 1];
  if (event.submitter?.value === 'submit' && question && !confirm(question)) event.preventDefault();
}

const answers = [...form.querySelectorAll('.task')].map((section) => {
  const answer = enhanceAnswer(section);
  readBack(section, answer);
  return answer;
});
form.addEventListener('submit', confirmBlanks);
form.classList.add('enhanced');
keepDraft(form, answers);
form.querySelector('.reading .error')?.scrollIntoView({ block: 'center' });
