@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.checker.explain.Message
@param parsemark.internal.app.workspace.ReadBack read
@param String address = null
!{var reading = read.reading(); var problem = reading.problem(); var remark = read.remark(); String typed = read.typed();}
@if(problem != null)
  <div class="notice error" data-line="${problem.line()}" data-column="${problem.column()}">
    <p>@if(problem.line() != null)<strong>@template.layout.words(message = Message.of("marks.place", problem.line(), problem.column()))</strong> @endif@template.layout.words(message = problem.message())</p>
    @template.workspace.excerpt(text = typed, line = problem.line(), column = problem.column())
    <div class="actions">
      @if(remark != null)
        <button class="small make-remark" name="action" value="${remark.button()}" formaction="${remark.handsIn() ? null : address}" data-hands-in="${remark.handsIn() ? "true" : null}">${say("workspace.remark.button")}</button>
      @endif
    </div>
    @if(remark != null)
      <p class="small remark-terms">@template.layout.words(message = Message.of("workspace.remark.terms", remark.line())) @template.layout.words(message = remark.handsIn() ? Message.of("workspace.remark.hands-in") : Message.of("workspace.remark.reads"))</p>
    @endif
  </div>
@elseif(typed.isBlank())
  <p class="hint">${say("workspace.reading.nothing")}</p>
@else
  <div class="as-read stack">
    <p class="hint"><span class="eyebrow">${say("workspace.reading.heading")}</span> ${say("workspace.reading.no-verdict")}</p>
    @template.workspace.written(text = reading.text(), table = reading.table(), diagram = reading.diagram(), label = say("workspace.reading.label"))
  </div>
@endif
