@import static parsemark.internal.app.layout.Words.say
@import gg.jte.Content
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.layout.Words
@import parsemark.internal.app.workspace.*
@param Worksheet.Slot slot
@param boolean invalid = false
@param Content above = null
@param Content below = null
!{var question = slot.question(); String title = Words.text(question.title());}
<section class="task card stack" id="${slot.anchor()}" data-task="${question.id()}" data-editor="${slot.editor()}" aria-label="${say("workspace.task.label", slot.number(), title)}">
  <div class="task-head">
    <h2><span class="task-number">${slot.number()}</span> ${title}</h2>
    <span class="muted small">${say("workspace.points", Display.rounded(question.points()))}</span>
  </div>
  @template.workspace.prose(markdown = question.text())
  <p class="prompt">@template.layout.words(message = question.prompt())</p>
  @if(above != null)${above}@endif
  <div class="plain">
    @template.workspace.textarea(name = Answers.FIELD + question.id(), id = "answer-" + question.id(), text = slot.text(), label = say("workspace.task.answer", slot.number(), title), invalid = invalid, describedBy = invalid ? "reading-" + question.id() : null)
    <details class="small no-print">
      <summary>${say("workspace.task.how")}</summary>
      <pre>${Words.text(question.example())}</pre>
      <p class="hint">${say("workspace.task.any-notation")}</p>
    </details>
  </div>
  @if(below != null)${below}@endif
</section>
