@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param int status
@param String detail
@template.layout.page(frame = frame, width = "narrow", content = @`
  <div class="card stack">
    <p>${detail}</p>
    <p class="muted small">${say("page.status", status)}</p>
    <p><a class="button" href="/">${say("page.to-start")}</a></p>
  </div>
`)
