@import static parsemark.internal.app.layout.Words.say
@import java.util.List
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.workspace.*
@import parsemark.internal.checker.explain.Message
@import parsemark.internal.exercises.policy.Policy
@param Frame frame
@param SheetView view
!{PersonalSheet personal = view.personal(); Policy.Refusal refusal = personal.refusal(view.now()).orElse(null); var stored = personal.published().stored(); Integer left = personal.storesWork() ? personal.policy().attemptsLeft(personal.standing().attempts()) : null;}
@template.layout.page(frame = frame, width = "wide", script = "sheet.js", styles = List.of("sheet.css", "editors.css", "drawings.css"), actions = @`
  @template.workspace.onward(personal = personal, showsSolutions = view.showsSolutions() && (frame.tabs().isEmpty() || !personal.query().isEmpty()))
`, content = @`
  @if(personal.isRound())
    <p class="notice info">${say("workspace.sheet.round")} <a href="${personal.home()}">${say("workspace.sheet.back")}</a></p>
  @elseif(!personal.storesWork())
    <p class="notice info">${stored.archived() ? say("workspace.sheet.archived") : say("workspace.sheet.student-view")} ${personal.exercise().document().variants() ? say("workspace.sheet.variants") : ""} ${say("workspace.sheet.unstored")}</p>
  @elseif(refusal != null)
    <p class="notice warning">${refusal == Policy.Refusal.CLOSED ? say("workspace.sheet.closed") : say("workspace.sheet.no-attempts")}</p>
  @endif
  @if(!personal.isRound())
    @template.workspace.terms(view = view)
  @endif
  <form class="workspace" id="sheet" method="post" action="${personal.url("")}" autocomplete="off" data-read-url="${personal.url("/read?task=")}" data-draft-url="${personal.storesWork() ? personal.url("/draft") : null}" data-draft-key="${personal.person() + "." + stored.id() + "." + personal.query()}" data-blank-questions="${left == null ? null : view.work().blankQuestions()}">
    @template.layout.csrf(frame = frame)
    <input type="hidden" name="revision" value="${stored.revision()}">
    @if(personal.published().exercise().document().variants())
      <input type="hidden" name="sheet" value="${personal.fingerprint()}">
    @endif
    <input type="hidden" name="key" value="${view.key()}">
    @if(personal.storesWork())
      <input type="hidden" name="${DraftStamp.FIELD}" value="${view.stamp().json()}">
    @endif
    <%-- Enter in a field presses the first button, which must not discard or hand in anything. --%>
    <button hidden>${say("workspace.sheet.show-again")}</button>
    <aside aria-label="${say("workspace.reference.label")}">
      @template.workspace.reference(work = view.work())
      <p class="draft-status" role="status"></p>
      !{String undecided = view.draft().others().keySet().stream().findFirst().orElse(null);}
      <p class="versions-pointer" hidden="${undecided == null}">${say("workspace.versions.pointer")} <a href="#versions-${undecided}">${say("workspace.versions.choose")}</a></p>
    </aside>
    <div class="stack loose">
      @template.workspace.prose(markdown = view.work().sheet().text())
      @for(Worksheet.Slot slot : view.work().slots())
        !{String id = slot.question().id(); var reading = view.readings().get(id); var errors = view.past().errorsIn(id);}
        @template.workspace.task(slot = slot, invalid = reading != null && reading.isUnreadable(), above = @`
          @if(slot.question().basedOn() != null)
            <p class="hint scripted">${say("workspace.sheet.own-grammar")} <button class="small" name="action" value="save" formaction="${personal.url("") + "#" + slot.anchor()}">${say("workspace.sheet.update")}</button></p>
          @endif
          @if(!errors.isEmpty())
            <details class="last-errors small">
              <summary>@template.layout.words(message = Message.of("marks.last-errors", errors.size()))</summary>
              <ul>@for(var error : errors)<li>@template.layout.words(message = error.message())</li>@endfor</ul>
            </details>
          @endif
        `, below = @`
          @template.workspace.versions(view = view, task = id)
          <div class="actions task-foot">
            <button class="small read" name="action" value="read" formaction="${personal.url("") + "#" + slot.anchor()}">${say("workspace.reading.show")}</button>
          </div>
          <div class="reading" id="reading-${id}" aria-live="polite">@if(reading != null)@template.workspace.reading(read = reading, address = personal.url("") + "#" + slot.anchor())@endif</div>
        `)
      @endfor
      @for(var other : view.draft().shown().notIn(personal.exercise()).entrySet())
        <div class="card field">
          <label for="answer-${other.getKey()}">${say("workspace.sheet.removed-task", other.getKey())}</label>
          @template.workspace.textarea(name = Answers.FIELD + other.getKey(), id = "answer-" + other.getKey(), text = other.getValue(), rows = 3)
          @template.workspace.versions(view = view, task = other.getKey())
        </div>
      @endfor
      <div class="actions">
        @if(refusal == null)
          <button class="primary" name="action" value="submit">${personal.storesWork() ? say("workspace.sheet.hand-in") : say("workspace.sheet.mark")}</button>
        @endif
        @if(personal.storesWork())
          <button class="unscripted" name="action" value="save">${say("workspace.sheet.save")}</button>
        @endif
        @if(refusal == null && left != null)
          <span class="muted small">${say("workspace.sheet.uses-attempt", left)}</span>
        @endif
        @if(refusal == null && personal.storesWork() && personal.policy().lateFactor(view.now()) < 1)
          <span class="badge warning">${say("workspace.sheet.late", Display.percent(1 - personal.policy().lateFactor(view.now())))}</span>
        @endif
      </div>
      @if(!view.past().attempts().isEmpty())
        <section>
          <h2>${say("workspace.attempts.heading")}</h2>
          <div class="table-wrap">
            <table>
              <thead><tr><th scope="col">${say("workspace.attempts.attempt")}</th><th scope="col">${say("workspace.attempts.handed-in")}</th><th scope="col" class="number">${say("workspace.attempts.points")}</th></tr></thead>
              <tbody>
                @for(var attempt : view.past().attempts())
                  <tr>
                    <th scope="row"><a href="${SubmissionPage.address(personal.course(), attempt)}">${say("workspace.attempts.numbered", attempt.attempt())}</a>@if(view.past().counts(attempt)) <span class="badge success">${say("workspace.attempts.counts")}</span>@endif</th>
                    <td>${Display.time(attempt.submittedAt(), personal.course().timeZone())}@if(attempt.lateFactor() < 1) <span class="badge warning">${say("workspace.attempts.late")}</span>@endif</td>
                    <td class="number">${Display.outOf(attempt.points(), attempt.maxPoints())}</td>
                  </tr>
                @endfor
              </tbody>
            </table>
          </div>
        </section>
      @endif
    </div>
  </form>
`)
