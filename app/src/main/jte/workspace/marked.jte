@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.layout.Words
@import parsemark.internal.app.workspace.*
@import parsemark.internal.checker.explain.Message
@param MarkedSheet marked
<div class="workspace">
  <aside aria-label="${say("workspace.reference.label")}">
    @template.workspace.reference(work = marked.work())
  </aside>
  <div class="stack loose">
    @for(MarkedTask task : marked.tasks())
      !{var slot = task.slot(); var mark = task.mark();}
      <section class="task card stack" id="${slot.anchor()}">
        <div class="task-head">
          <h2><span class="task-number">${slot.number()}</span> @template.layout.words(message = slot.question().title())</h2>
          <span class="badge ${task.tone()}">@template.layout.words(message = task.verdict())</span>
          <strong class="task-points">${Display.outOf(mark.points(), mark.maxPoints())}</strong>
        </div>
        <p class="prompt muted small">@template.layout.words(message = slot.question().prompt())</p>
        @if(task.diagram() != null)
          @template.drawing.automaton(diagram = task.diagram(), flaws = task.flaws(), name = Words.text(Message.of("marks.your-automaton")))
        @endif
        @if(!slot.text().isBlank() || !mark.findings().isEmpty())
          @template.workspace.annotated(answer = task.answer(), empty = marked.work().sheet().empty(), typed = task.namesTypes())
        @endif
        @for(var group : task.carried().entrySet())
          <details class="note carried">
            <summary>@template.layout.words(message = marked.work().carriedFrom(group.getKey(), group.getValue().size()))</summary>
            <ul>@for(var finding : group.getValue())<li>@template.layout.words(message = finding.message())</li>@endfor</ul>
          </details>
        @endfor
        @if(mark.omitted() > 0)
          <p class="hint">@template.layout.words(message = Message.of("marks.omitted", mark.omitted()))</p>
        @endif
        @for(var remark : mark.remarks())
          <p class="notice info">@template.layout.words(message = remark)</p>
        @endfor
        @if(!task.answer().whole())
          <details class="small no-print"><summary>@template.layout.words(message = Message.of("marks.whole-answer"))</summary><pre>${slot.text()}</pre></details>
        @endif
      </section>
    @endfor
  </div>
</div>
