@import java.util.List
@import parsemark.internal.app.authoring.*
@import parsemark.internal.app.workspace.PersonalSheet
@param parsemark.internal.app.layout.Frame frame
@param EditorPages.View view
!{ExerciseForm form = view.form(); var stored = view.stored(); String course = "/courses/" + view.course().slug();}
@template.layout.page(frame = frame, width = "wide", script = "author.js", styles = List.of("sheet.css", "editors.css", "drawings.css", "authoring.css"), actions = @`
  @if(stored == null)
    <a class="button" href="${course}/library">Pick from the library</a>
  @else
    !{String exercise = PersonalSheet.address(view.course(), stored.slug());}
    <a class="button" href="${exercise}/file">Download</a>
    <form method="post" action="${exercise}/${stored.archived() ? "restore" : "archive"}">
      @template.layout.csrf(frame = frame)
      <button>${stored.archived() ? "Restore" : "Archive"}</button>
    </form>
  @endif
`, content = @`
  <div class="authoring">
    <%-- A browser sends a half-typed date as a blank one, so its own validation must stay on. --%>
    <form class="stack" id="exercise" method="post" action="${view.url()}" autocomplete="off" data-preview-url="${view.previewUrl()}" data-unpublished="${form.has("action") ? "true" : null}">
      @template.layout.csrf(frame = frame)
      <input type="hidden" name="revision" value="${form.value("revision")}">
      <%-- Enter in a field presses the first button. --%>
      <button name="action" value="preview" hidden>Preview</button>
      @if(view.question() != null)
        @template.authoring.question(question = view.question(), form = form)
      @endif
      @if(form.isYaml())
        <section class="card stack">
          <h2>Exercise file</h2>
          @template.workspace.textarea(name = "yaml", id = "yaml", text = form.value("yaml"), rows = 24, label = "The exercise as YAML")
          <p class="hint">A time without an offset is in the course's time zone, ${view.course().timeZone().getId()}.</p>
        </section>
      @else
        @template.authoring.form(view = view)
      @endif
      @if(stored == null)
        <div class="card field">
          <label for="slug">Short name</label>
          <input class="mono" id="slug" name="slug" value="${form.value("slug")}" aria-describedby="slug-hint" autocapitalize="off">
          <p class="hint" id="slug-hint">For addresses and the gradebook: a-z, 0-9 and -. Otherwise it is made from the title.</p>
        </div>
      @endif
      <div class="actions">
        <button class="primary" name="action" value="publish">${stored == null ? "Publish" : "Publish this revision"}</button>
        <button class="unscripted" name="action" value="preview" formaction="${view.url()}#preview">Preview</button>
        <button name="action" value="${form.isYaml() ? "fields" : "yaml"}">${form.isYaml() ? "Edit in the form" : "Edit as YAML"}</button>
      </div>
    </form>
    <section class="preview card" tabindex="0" aria-labelledby="preview">
      <h2 id="preview">Preview</h2>
      <div class="stack" id="preview-body">
        @template.authoring.preview(preview = view.preview())
      </div>
      <p class="visually-hidden" role="status"></p>
    </section>
  </div>
`)
