@import gg.jte.Content
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.layout.Words
@import parsemark.internal.app.workspace.*
@param Worksheet.Slot slot
@param boolean invalid = false
@param Content above = null
@param Content below = null
!{var question = slot.question(); String title = Words.text(question.title());}
<section class="task card stack" id="${slot.anchor()}" data-task="${question.id()}" data-editor="${slot.editor()}" aria-label="Task ${slot.number()}: ${title}">
  <div class="task-head">
    <h2><span class="task-number">${slot.number()}</span> ${title}</h2>
    <span class="muted small">${Display.count(question.points(), "point")}</span>
  </div>
  @template.workspace.prose(markdown = question.text())
  <p class="prompt">@template.layout.words(message = question.prompt())</p>
  @if(above != null)${above}@endif
  <div class="plain">
    @template.workspace.textarea(name = Answers.FIELD + question.id(), id = "answer-" + question.id(), text = slot.text(), label = "Answer to task " + slot.number() + ", " + title, invalid = invalid, describedBy = invalid ? "reading-" + question.id() : null)
    <details class="small no-print">
      <summary>How to write it</summary>
      <pre>${Words.text(question.example())}</pre>
      <p class="hint">The notation of your lecture or textbook is read too.</p>
    </details>
  </div>
  @if(below != null)${below}@endif
</section>
