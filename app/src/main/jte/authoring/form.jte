@import parsemark.internal.app.authoring.*
@import parsemark.internal.exercises.variants.Generator
@param EditorPages.View view
!{ExerciseForm form = view.form();}
<section class="card stack">
  <h2>Grammar</h2>
  @template.workspace.textarea(name = "grammar", id = "grammar", text = form.value("grammar"), rows = 7, label = "Grammar", placeholder = "E -> E + T | T\nT -> ( E ) | id")
  <div class="field">
    <label for="file">Or take it from a file</label>
    <div class="cluster">
      <input type="file" id="file" name="file" aria-describedby="file-hint">
      <button class="small unscripted" name="action" value="upload" formenctype="multipart/form-data">Upload</button>
    </div>
    <p class="hint" id="file-hint">Text, EBNF, yacc, Bison, CUP, ANTLR or Lark, or JFLAP's grammar or finite automaton. An exercise file (.yaml, .json) fills the whole form.</p>
  </div>
  <div class="field">
    <label for="class">Or generate one that is</label>
    <div class="cluster">
      <select id="class" name="class">
        @for(Generator generator : Generator.values())
          <option value="${generator.name()}" selected="${generator.name().equals(form.value("class"))}">${generator.title()}</option>
        @endfor
      </select>
      <button name="action" value="generate">Generate</button>
    </div>
  </div>
  <details open="${form.has("terminals") || form.has("start") || form.has("notation") || form.has("reader")}">
    <summary>Terminals, start symbol and EBNF</summary>
    @template.authoring.fields(form = form, prefix = "", fields = Fields.SYMBOLS)
  </details>
  <details open="${form.hasAny("conventions.")}">
    <summary>Conventions of your course</summary>
    @template.authoring.fields(form = form, prefix = "conventions.", fields = Fields.CONVENTIONS)
  </details>
  <details open="${form.has("automaton")}">
    <summary>A finite automaton in place of a grammar</summary>
    @template.workspace.textarea(name = "automaton", id = "automaton", text = form.value("automaton"), rows = 4, label = "Finite automaton", placeholder = "start: q0\nfinal: q1\nq0 --a--> q1")
  </details>
</section>
<section class="card stack">
  <h2>Tasks</h2>
  <div class="families">@template.authoring.tasks(form = form, url = view.url())</div>
</section>
<section class="card stack">
  <h2>For the students</h2>
  <div class="field">
    <label for="title">Title</label>
    <input id="title" name="title" value="${form.value("title")}">
  </div>
  <div class="field">
    <label for="text">Introduction</label>
    <textarea id="text" name="text" rows="3" aria-describedby="text-hint">${"\n" + form.value("text")}</textarea>
    <p class="hint" id="text-hint">Optional, in Markdown.</p>
  </div>
  <div>
    <label class="check"><input type="checkbox" name="variants" checked="${form.has("variants")}"> Give each student a grammar of their own</label>
    <label class="check"><input type="checkbox" name="hideGrammar" checked="${form.has("hideGrammar")}"> Hide the grammar, for a task of writing one</label>
  </div>
</section>
<section class="card stack">
  <h2>Deadlines and feedback</h2>
  <p class="hint">Times are in the course's time zone, ${view.course().timeZone().getId()}. With no deadline and no limit on attempts it is practice, and students can open its solution.</p>
  @template.authoring.fields(form = form, prefix = "policy.", fields = Fields.POLICY)
</section>
