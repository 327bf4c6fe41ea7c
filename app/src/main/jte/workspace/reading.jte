@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.checker.explain.Message
@param parsemark.internal.exercises.AnswerAsRead reading
@param String typed
!{var problem = reading.problem();}
@if(problem != null)
  <div class="notice error" data-line="${problem.line()}" data-column="${problem.column()}">
    <p>@if(problem.line() != null)<strong>@template.layout.words(message = Message.of("marks.place", problem.line(), problem.column()))</strong> @endif@template.layout.words(message = problem.message())</p>
    @template.workspace.excerpt(text = typed, line = problem.line(), column = problem.column())
  </div>
@elseif(typed.isBlank())
  <p class="hint">${say("workspace.reading.nothing")}</p>
@else
  <div class="as-read stack">
    <p class="hint"><span class="eyebrow">${say("workspace.reading.heading")}</span> ${say("workspace.reading.no-verdict")}</p>
    @template.workspace.written(text = reading.text(), table = reading.table(), diagram = reading.diagram(), label = say("workspace.reading.label"))
  </div>
@endif
