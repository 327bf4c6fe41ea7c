@import static parsemark.internal.app.layout.Words.say
@import java.util.List
@import parsemark.internal.app.layout.Frame
@import parsemark.internal.app.workspace.*
@param Frame frame
@param PersonalSheet personal
@param MarkedSheet marked
@param boolean showsSolutions
@template.layout.page(frame = frame, width = "wide", script = "stepper.js", styles = List.of("sheet.css", "marks.css", "drawings.css"), actions = @`
  @template.workspace.onward(personal = personal, showsSolutions = showsSolutions)
  <form method="post" action="${personal.url("")}">
    @template.layout.csrf(frame = frame)
    @for(Worksheet.Slot slot : marked.work().slots())
      <input type="hidden" name="${Answers.FIELD + slot.question().id()}" value="${slot.text()}">
    @endfor
    <button class="primary">${say("workspace.marked.revise")}</button>
  </form>
`, content = @`
  @template.workspace.score(points = marked.points(), most = marked.maxPoints(), facts = @`${say("workspace.marked.unstored")}`)
  @template.workspace.marked(marked = marked)
`)
