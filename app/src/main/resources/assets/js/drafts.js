// Keeps a sheet's draft on the server, which merges it with that of other tabs and devices. What
// has not been confirmed yet waits in this browser, as does all of a sheet that is not stored.
import { debounced, el, emit, post } from './dom.js';
import { shelf } from './shelf.js';
import { say } from './words.js';

const PAUSE = 1500;
const RETRY = 8000;
const MOST_BYTES_ON_LEAVING = 60000;
const FIELD = 'answer.';

/** The sheet's text boxes by field name, including those of tasks that have been removed. */
function textBoxes(form, answers) {
  const boxes = [...form.querySelectorAll(`textarea[name^="${FIELD}"]`)];
  return {
    texts: () => Object.fromEntries(boxes.map((box) => [box.name, box.value])),
    load(name, text) {
      const box = boxes.find((each) => each.name === name);
      if (!box || box.value === text) return;
      const editor = answers.find((answer) => answer.box === box);
      if (editor) return editor.load(text);
      box.value = text;
      emit(box, 'input');
    },
  };
}

function statusLine(form) {
  const status = form.querySelector('.draft-status');
  return {
    is: (...states) => states.includes(status.dataset.state),
    report(state, ...words) {
      if (status.dataset.state !== state) status.replaceChildren(...words);
      status.dataset.state = state;
    },
  };
}

/** Warns before the page is left with text that is kept nowhere. Returns whether it is being sent. */
function guardLeaving(form, wouldLose) {
  let submitting = false;
  form.addEventListener('submit', (event) => (submitting = !event.defaultPrevented));
  form.addEventListener('input', () => (submitting = false));
  addEventListener('pageshow', () => (submitting = false));
  addEventListener('beforeunload', (event) => !submitting && wouldLose() && event.preventDefault());
  return () => submitting;
}

function keepInBrowser(form, boxes, status, key) {
  let shelved = true;
  Object.entries(shelf.get(key)?.texts ?? {}).forEach(([name, text]) => boxes.load(name, text));
  form.addEventListener('input', () => {
    shelved = shelf.put(key, { texts: boxes.texts() });
    status.report(shelved ? 'saved' : 'offline', shelved ? say('draft.in-browser') : say('draft.nowhere'));
  });
  guardLeaving(form, () => !shelved);
}

function reportFailure(status, problem, shelved) {
  const kept = shelved ? say('draft.work-kept') : say('draft.keep-open');
  const signIn = el('a', { href: `/sign-in?next=${encodeURIComponent(location.pathname)}` }, say('draft.sign-in'));
  if (problem.code === 'other-person') {
    status.report('other-person', say('draft.other-person', kept), ' ', signIn);
  } else if (problem.status === 401 || problem.status === 403) {
    status.report('signed-out', say('draft.signed-out', kept), ' ', signIn);
  } else if (problem.status === 413) {
    status.report('too-long', say('draft.too-long', kept));
  } else {
    status.report('offline', say('draft.offline', kept));
  }
}

/** Puts the questions about other versions under their tasks, and returns those tasks. */
function showOtherVersions(form, tasks) {
  const places = [...form.querySelectorAll('[data-versions-of]')];
  for (const place of places) {
    const next = el('div');
    next.innerHTML = tasks.get(place.dataset.versionsOf)?.others ?? '';
    if (next.innerHTML.trim() !== place.innerHTML.trim()) place.replaceChildren(...next.childNodes);
  }
  const asking = places.filter((place) => place.childElementCount > 0);
  const pointer = form.querySelector('.versions-pointer');
  pointer.hidden = asking.length === 0;
  if (asking.length > 0) pointer.querySelector('a').hash = asking[0].id;
  return asking.map((place) => place.dataset.versionsOf);
}

/** The fields of `stamp` are those of DraftStamp on the server. */
function keepOnServer(form, boxes, status, key) {
  const stamp = JSON.parse(form.elements.draft.value);
  const ownKey = `${key}page=${stamp.page}`;
  const isSaved = () => stamp.saved === stamp.edits;
  const isSubmitting = guardLeaving(form, () => !shelved && !isSaved());
  const retry = debounced(RETRY, exchange);
  const saveSoon = debounced(PAUSE, () => isSaved() || exchange());
  // What earlier pages left here. The server knows which of it has arrived.
  const leftOver = new Set(shelf.keys().filter((each) => each === key || each.startsWith(`${key}page=`)));
  let shelved = true;
  let loading = false;
  let latest = 0;

  function remember() {
    form.elements.draft.value = JSON.stringify(stamp);
    if (isSaved()) shelf.remove(ownKey);
    else shelved = shelf.put(ownKey, { stamp, texts: boxes.texts() });
  }

  function changed() {
    if (loading) return;
    stamp.edits++;
    remember();
    if (status.is(undefined, 'saved', 'updated')) status.report('saving', say('draft.saving'));
    saveSoon();
  }

  /** Resolves to the server's tasks by id, or rejects with its problem. */
  async function send(texts, itsStamp) {
    const body = new URLSearchParams({ ...texts, draft: JSON.stringify(itsStamp), 'form.author': form.elements['form.author'].value });
    const keepalive = body.toString().length < MOST_BYTES_ON_LEAVING;
    const response = await post(form.dataset.draftUrl, form, { body, keepalive, signal: AbortSignal.timeout(30000) });
    if (!response.ok) throw { ...(await response.json().catch(() => null)), status: response.status };
    return new Map(Object.entries(await response.json()));
  }

  /** Takes over text that the server has no room for, so that it can be shortened. */
  function adopt({ texts, stamp: { base } }) {
    for (const [name, text] of Object.entries(texts)) {
      const task = name.slice(FIELD.length);
      if (boxes.texts()[name] !== text) stamp.base[task] = base[task];
      boxes.load(name, text);
    }
  }

  async function deliver(itsKey) {
    const found = shelf.get(itsKey);
    // Release 0.1.0 left texts without a stamp.
    const left = { texts: {}, stamp: { page: 'unknown', base: {} }, ...found };
    const shown = boxes.texts();
    if (Object.entries(left.texts).some(([name, text]) => text !== shown[name])) {
      await send(left.texts, left.stamp).catch((problem) => (problem.status === 413 ? adopt(left) : Promise.reject(problem)));
    }
    leftOver.delete(itsKey);
    if (JSON.stringify(shelf.get(itsKey)) === JSON.stringify(found)) shelf.remove(itsKey);
  }

  /** Takes in what was changed elsewhere, except under text that was typed since it was sent. */
  function accept(tasks, sent) {
    const now = boxes.texts();
    let updated = false;
    loading = true;
    stamp.base = {};
    for (const [id, task] of tasks) {
      const name = FIELD + id;
      const takes = task.text !== null && name in now && now[name] === sent[name];
      if (takes) boxes.load(name, task.text);
      stamp.base[id] = takes ? task.hash : task.sent;
      updated ||= takes;
    }
    loading = false;
    stamp.asked = showOtherVersions(form, tasks);
    return updated;
  }

  /** Requests may overlap: the server orders them, and only the last one's answer counts here. */
  async function exchange() {
    const call = ++latest;
    const recovers = leftOver.size > 0;
    try {
      for (const itsKey of [...leftOver]) await deliver(itsKey);
      const { edits } = stamp;
      const sent = boxes.texts();
      const tasks = await send(sent, stamp);
      if (call !== latest) return;
      const updated = accept(tasks, sent);
      stamp.saved = edits;
      remember();
      if (!isSaved()) saveSoon();
      else if (updated && !recovers) status.report('updated', say('draft.updated'));
      else if (updated || !status.is(undefined, 'updated')) status.report('saved', say('draft.saved'));
    } catch (problem) {
      if (call !== latest || (isSaved() && leftOver.size === 0)) return;
      reportFailure(status, problem, shelved);
      retry();
    }
  }

  form.addEventListener('input', changed);
  addEventListener('online', exchange);
  addEventListener('focus', () => isSubmitting() || exchange());
  addEventListener('pageshow', (event) => event.persisted && exchange());
  document.addEventListener('visibilitychange', () => isSubmitting() || (document.hidden && isSaved()) || exchange());
  remember();
  if (!isSaved() || leftOver.size > 0) exchange();
}

export function keepDraft(form, answers) {
  const keep = form.dataset.draftUrl ? keepOnServer : keepInBrowser;
  keep(form, textBoxes(form, answers), statusLine(form), `parsemark.draft.${form.dataset.draftKey}`);
}
